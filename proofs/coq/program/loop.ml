(* Reads and prints a problem of many holds. The theorem is about what is printed, so this file is trusted. *)
open Values

(* The letter and the length of each part of the state z, and of the signals p at a sample. *)
type t = { loop : Verified.loop; state : (string * int) list; signals : (string * int) list }

let is_loop json =
  Json.exists (Json.get json "controller") || (Json.exists (Json.get json "holds") && Json.text (Json.get json "holds") <> "1")

let zeros length = List.init length (fun _ -> Q.zero)
let unit length i = List.init length (fun j -> if i = j then Q.one else Q.zero)
let origin length = List.init length (fun _ -> (Q.zero, Q.zero))

let start_or_origin json key length =
  if List.exists (fun suffix -> Json.exists (Json.get json (key ^ suffix))) [ ""; "_min"; "_max" ] then
    Problem.start json key length
  else origin length

(* Both forms set u, and then q, to [on_q q + on_r r - on_y (measures x + noise)]. *)
let law json n m =
  let get = Json.get (Json.get json "controller") in
  if Json.exists (get "K") then
    (List.init m (fun _ -> []), matrix ~rows:m (get "N"), (matrix ~rows:m ~cols:n (get "K")).rows, List.init n (unit n))
  else
    let memory = List.length (matrix (get "A")).rows and given = Json.exists (get "measures") in
    Json.require (get "measures") (given || not (Json.exists (Json.get json "D"))) "is needed";
    let measures = (matrix ~cols:n (if given then get "measures" else Json.get json "C")).rows in
    let column upper lower cols = (matrix ~rows:m ~cols (get upper)).rows @ (matrix ~rows:memory ~cols (get lower)).rows in
    let on_y = column "D" "B" (List.length measures) in
    (column "C" "A" memory, { cols = List.length measures; rows = on_y }, on_y, measures)

(* The rows that set u and q from z and from p; the start of z past x; the box of p; and the parts of both. *)
let controller json n m =
  let get = Json.get json in
  let delay = Json.get (get "controller") "delay" and flag = Json.get (get "reference") "constant" in
  if Json.exists delay && Q.sign (number delay) <> 0 then not_covered delay "a delay";
  Json.require flag ((not (Json.exists flag)) || List.mem (Json.text flag) [ "true"; "false" ]) "must be true or false";
  let constant = Json.exists flag && Json.text flag = "true" in
  let on_q, on_r, on_y, measures = law json n m in
  let signal key length = if Json.exists (get key) then min_max length (get key) else origin length in
  let noise = signal "noise" (List.length measures) and reference = signal "reference" on_r.cols in
  let if_constant items = if constant then items else [] and if_varying items = if constant then [] else items in
  let on_x row = List.fold_left2 (fun sum a -> List.map2 (fun s c -> Q.sub s (Q.mul a c)) sum) (zeros n) row measures in
  let memory = List.length on_q - m in
  ( List.map2 (fun (q, r) y -> on_x y @ zeros m @ q @ if_constant r) (List.combine on_q on_r.rows) on_y,
    List.map2 (fun r y -> List.map Q.neg y @ if_varying r) on_r.rows on_y,
    start_or_origin json "u0" m @ start_or_origin (get "controller") "x0" memory @ if_constant reference,
    noise @ if_varying reference,
    ("q", memory) :: if_constant [ ("r", on_r.cols) ],
    ("noise", List.length noise) :: if_varying [ ("r", on_r.cols) ] )

let free_input json n m =
  let inputs = Problem.start json "u0" m in
  (List.init m (fun _ -> zeros (n + m)), List.init m (unit m), inputs, inputs, [], [ ("input", m) ])

(* [plant] is the problem but for its inputs' start, which depends on the controller. *)
let read json (plant : Verified.problem) =
  let n = List.length plant.x_box and m = List.length (List.hd plant.b) and count = Json.get json "holds" in
  let on_z, on_p, start, signals, further, parts =
    if Json.exists (Json.get json "controller") then controller json n m else free_input json n m
  in
  let size = n + List.length start in
  let padded length row = row @ fractions (zeros (length - List.length row)) in
  let framed cols rows = List.map (padded cols) (rows @ List.init (size - List.length rows) (fun _ -> [])) in
  let sets i = n <= i && i < n + List.length on_z in
  let loop =
    { Verified.jump = fraction_rows (List.init size (fun i -> if sets i then List.nth on_z (i - n) else unit size i));
      jump_gain = framed (List.length signals) (List.init n (fun _ -> []) @ fraction_rows on_p);
      flow = framed size (List.map2 ( @ ) plant.a plant.b); flow_gain = framed (List.length plant.w_box) plant.e;
      period = plant.dt;
      holds = (if Json.exists count && Json.text count <> "forever" then Some (Z.of_int (Json.whole 1 max_int count)) else None);
      z_box = plant.x_box @ fraction_box start; p_box = fraction_box signals; disturbance = plant.w_box;
      limits = List.map (fun (c : Verified.constraint0) -> (padded size (c.on_x @ c.on_u), c.bound)) plant.constraints }
  in
  { loop; state = ("x", n) :: ("u", m) :: further; signals = parts }

let print { loop = l; state; signals } names =
  let z = Problem.labels state and p = Problem.labels signals and w = Problem.labels [ ("w", List.length l.disturbance) ] in
  let equations sign others on_z on_others =
    List.iter2 (fun name row -> Printf.printf "  %s%s %s\n" name sign (Problem.combination (z @ others) row))
      z (List.map2 ( @ ) on_z on_others)
  in
  Printf.printf "Holds of %s: %s\n" (Problem.show l.period) (Option.fold ~none:"forever" ~some:Z.to_string l.holds);
  print_endline "At each sample, all at once";
  equations " :=" p l.jump l.jump_gain;
  print_endline "For t within each hold";
  equations "' =" w l.flow l.flow_gain;
  print_endline "Start and signals";
  Problem.ranges "(0)" z l.z_box;
  Problem.ranges " at each sample" p l.p_box;
  Problem.ranges "(t)" w l.disturbance;
  Problem.limits z names l.limits
