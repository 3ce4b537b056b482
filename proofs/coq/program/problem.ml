(* Reads and prints the problem. The theorem is about what is printed, so this file is trusted. *)
open Values

(* The constraints' names are in the order of [problem.constraints]. *)
type t = { problem : Verified.problem; names : string list }

let start json key length =
  let point = Json.get json key in
  if Json.exists point then box length point point
  else box length (Json.get json (key ^ "_min")) (Json.get json (key ^ "_max"))

(* Each of [rows] is a quantity, as its coefficients on x and on u. *)
let bounds key sign tolerance rows limits =
  let signed = List.map (fun q -> fraction (Q.mul sign q)) in
  List.combine rows limits
  |> List.mapi (fun i ((x, u), limit) ->
       limit |> Option.map (fun limit ->
         let bound = fraction (Q.add (Q.mul sign limit) tolerance) in
         (Printf.sprintf "%s[%d]" key (i + 1), { Verified.on_x = signed x; on_u = signed u; bound })))
  |> List.filter_map Fun.id

let constraints json tolerance n m =
  let get = Json.get json in
  let zeros length = List.init length (fun _ -> Q.zero) in
  let identity length = List.init length (fun i -> List.init length (fun j -> if i = j then Q.one else Q.zero)) in
  let on_states = List.map (fun row -> (row, zeros m)) in
  let side key sign rows =
    let limit json = if Json.exists json then Some (number json) else None in
    if Json.exists (get key) then bounds key sign tolerance rows (List.map limit (Json.sized (List.length rows) (get key)))
    else []
  in
  let signal name rows = side (name ^ "_min") Q.minus_one rows @ side (name ^ "_max") Q.one rows in
  let c = (matrix ~cols:n (get "C")).rows and h = (matrix ~cols:n (get "H")).rows in
  let d = (matrix ~rows:(List.length c) ~cols:m (get "D")).rows in
  let b =
    if Json.exists (get "b") then List.map number (Json.sized (List.length h) (get "b")) else List.map (fun _ -> Q.one) h
  in
  signal "x" (on_states (identity n))
  @ signal "u" (List.map (fun row -> (zeros n, row)) (identity m))
  @ signal "y" (List.combine c d)
  @ bounds "H" Q.one tolerance (on_states h) (List.map Option.some b)

(* Without [inputs], the box of u is left empty. *)
let read ~inputs json tolerance =
  let get = Json.get json in
  List.iter (fun key -> ignore (get key)) [ "name"; "description"; "states"; "inputs"; "outputs" ];
  if Json.exists (get "parameters") then not_covered (get "parameters") "parameters";
  let a = matrix (get "A") in
  let n = List.length a.rows in
  Json.require (get "A") (n > 0 && a.cols = n) "must be square";
  let b = matrix ~rows:n (get "B") and e = matrix ~rows:n (Json.get (get "disturbance") "B") and dt = number (get "dt") in
  if b.cols > 2048 then not_covered (get "B") "more than 2048 inputs";
  Json.require (get "dt") (Q.sign dt > 0) "must be above 0";
  let names, constraints = List.split (constraints json tolerance n b.cols) in
  Json.require json (names <> []) "has no constraint";
  let problem =
    { Verified.a = fraction_rows a.rows; b = fraction_rows b.rows; e = fraction_rows e.rows; dt = fraction dt;
      x_box = fraction_box (start json "x0" n); u_box = (if inputs then fraction_box (start json "u0" b.cols) else []);
      w_box = fraction_box (min_max e.cols (get "disturbance")); constraints }
  in
  { problem; names }

(* Exactly: as a decimal if it has one of up to 80 places, and else as a fraction. *)
let show { Verified.qnum; qden } =
  let ten = Z.pow (Z.of_int 10) in
  match List.find_opt (fun k -> Z.divisible (ten k) qden) (List.init 81 Fun.id) with
  | None -> Z.to_string qnum ^ "/" ^ Z.to_string qden
  | Some 0 -> Z.to_string qnum
  | Some places ->
      let whole, rest = Z.div_rem (Z.div (Z.mul (Z.abs qnum) (ten places)) qden) (ten places) in
      let rest = Z.to_string rest in
      Printf.sprintf "%s%s.%s%s" (if Z.sign qnum < 0 then "-" else "") (Z.to_string whole)
        (String.make (places - String.length rest) '0') rest

let labels = List.concat_map (fun (letter, length) -> List.init length (fun i -> letter ^ string_of_int (i + 1)))

let combination labels row =
  let term i (label, (q : Verified.q)) =
    let sign = if Z.sign q.qnum < 0 then if i = 0 then "-" else " - " else if i = 0 then "" else " + " in
    Printf.sprintf "%s%s %s" sign (show { q with qnum = Z.abs q.qnum }) label
  in
  match List.filter (fun (_, (q : Verified.q)) -> Z.sign q.qnum <> 0) (List.combine labels row) with
  | [] -> "0"
  | terms -> String.concat "" (List.mapi term terms)

let ranges suffix =
  List.iter2 (fun label (low, high) -> Printf.printf "  %s%s in [%s, %s]\n" label suffix (show low) (show high))

let limits labels names rows =
  print_endline "Constraints, with the tolerance";
  List.iter2 (fun name (row, bound) -> Printf.printf "  %s: %s <= %s\n" name (combination labels row) (show bound)) names rows

let print { problem = p; names } =
  let named letter box = labels [ (letter, List.length box) ] in
  let x = named "x" p.x_box and u = named "u" p.u_box and w = named "w" p.w_box in
  Printf.printf "Plant, for t in [0, %s]\n" (show p.dt);
  List.map2 ( @ ) p.a (List.map2 ( @ ) p.b p.e)
  |> List.iter2 (fun name row -> Printf.printf "  %s' = %s\n" name (combination (x @ u @ w) row)) x;
  print_endline "Start and signals";
  ranges "(0)" x p.x_box;
  ranges "" u p.u_box;
  ranges "(t)" w p.w_box;
  limits (x @ u) names (List.map (fun (c : Verified.constraint0) -> (c.on_x @ c.on_u, c.bound)) p.constraints)
