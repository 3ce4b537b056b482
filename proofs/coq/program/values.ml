(* Exact numbers, matrices and boxes, as a certificate writes them. *)

exception Not_covered of string

let not_covered (json : Json.t) what = raise (Not_covered (json.place ^ ": " ^ what))
let hexadecimal = Str.regexp {|0[xX]\([0-9a-fA-F]*\)\.?\([0-9a-fA-F]*\)\([pP]\([+-]?[0-9]+\)\)?|}
let decimal = Str.regexp {|\([0-9]*\)\.?\([0-9]*\)\([eE]\([+-]?[0-9]+\)\)?|}
let exponent = Str.regexp {|\^ *\([+-]?[0-9]+\)\|\^ *( *\([+-]?[0-9]+\) *)|}

let number json =
  let text = Json.text json and at = ref 0 in
  let invalid () = Json.fail json "is not a number or an expression" in
  let too_large () = Json.fail json "is past the limit on the size of a number" in
  if String.length text > 100_000 then too_large ();
  if String.contains text '[' || String.contains text '$' then not_covered json "an interval or a variable";
  let skip () = while !at < String.length text && text.[!at] = ' ' do incr at done in
  let eat c = skip (); !at < String.length text && text.[!at] = c && (incr at; true) in
  let scan pattern = skip (); Str.string_match pattern text !at && (at := Str.match_end (); true) in
  let group i = try Str.matched_group i text with Not_found -> "" in
  let small digits =
    if String.length digits > 6 then too_large () else if digits = "" then 0 else int_of_string digits
  in
  let inverse q = if Q.sign q = 0 then Json.fail json "divides by zero" else Q.inv q in
  let raised q n =
    if (max (Z.numbits (Q.num q)) (Z.numbits (Q.den q)) - 1) * abs n > 262_144 then too_large ();
    let power = Q.make (Z.pow (Q.num q) (abs n)) (Z.pow (Q.den q) (abs n)) in
    if n < 0 then inverse power else power
  in
  let literal base radix per_digit =
    let digits = group 1 ^ group 2 and scale = small (group 4) - (per_digit * String.length (group 2)) in
    if digits = "" then invalid ();
    Q.mul (Q.of_bigint (Z.of_string_base base digits)) (raised (Q.of_int radix) scale)
  in
  let rec sum () = terms (product ())
  and terms q = if eat '+' then terms (Q.add q (product ())) else if eat '-' then terms (Q.sub q (product ())) else q
  and product () = factors (power ())
  and factors q =
    if eat '*' then factors (Q.mul q (power ())) else if eat '/' then factors (Q.mul q (inverse (power ()))) else q
  and power () =
    if eat '-' then Q.neg (power ())
    else if eat '+' then power ()
    else
      let base = atom () in
      if scan exponent then raised base (small (group 1 ^ group 2)) else base
  and atom () =
    if eat '(' then (let q = sum () in if eat ')' then q else invalid ())
    else if scan hexadecimal then literal 16 2 4
    else if scan decimal then literal 10 10 1
    else invalid ()
  in
  let q = sum () in
  skip ();
  if !at < String.length text then invalid () else q

type matrix = { cols : int; rows : Q.t list list }

(* A size that is not given is free. A matrix that is left out is zero. *)
let matrix ?rows ?cols json =
  let height, width =
    if not (Json.exists json) then (Option.value rows ~default:0, Option.value cols ~default:0)
    else if Json.is_object json then
      (Json.count (1 lsl 20) (Json.get json "rows"), Json.count (1 lsl 20) (Json.get json "cols"))
    else match Json.list json with [] -> (0, 0) | first :: _ as all -> (List.length all, List.length (Json.list first))
  in
  let fits size = Option.fold ~none:true ~some:(( = ) size) in
  Json.require json (fits height rows && fits width cols) "has the wrong size";
  if height * width > 1 lsl 22 then not_covered json "a matrix of more than 2^22 entries";
  let rows =
    if Json.exists json && not (Json.is_object json) then
      List.map (fun row -> List.map number (Json.sized width row)) (Json.list json)
    else
      let entries = Hashtbl.create 16 in
      Json.list (Json.get json "entries") |> List.iter (fun entry ->
        let part = List.nth (Json.sized 3 entry) in
        let position = (Json.whole 1 height (part 0) - 1, Json.whole 1 width (part 1) - 1) in
        Json.require entry (not (Hashtbl.mem entries position)) "repeats a position";
        Hashtbl.add entries position (number (part 2)));
      List.init height (fun i -> List.init width (fun j -> Option.value (Hashtbl.find_opt entries (i, j)) ~default:Q.zero))
  in
  { cols = width; rows }

let box length low high =
  let ends json = List.map number (Json.sized length json) in
  let ranges = List.combine (ends low) (ends high) in
  Json.require low (List.for_all (fun (a, b) -> Q.leq a b) ranges) "is above the maximum";
  ranges

let min_max length json = box length (Json.get json "min") (Json.get json "max")

(* The same values, in the types of the extracted program. Zarith keeps denominators positive. *)
let fraction q = { Verified.qnum = Q.num q; qden = Q.den q }
let fractions = List.map fraction
let fraction_rows = List.map fractions
let fraction_box = List.map (fun (low, high) -> (fraction low, fraction high))
let natural n = let rec up k sum = if k = 0 then sum else up (k - 1) (Verified.S sum) in up n Verified.O
