(* Reads the proofs. The theorem holds for all hints, so a fault here cannot make a false claim pass. *)
open Values

let refuse json key what = if Json.exists (Json.get json key) then not_covered (Json.get json key) what

(* The cells for one of [height] rows, which [pick] takes from each matrix that is given. *)
let cells ?(height = 1) ?(pick = List.hd) dimension json =
  let get = Json.get json in
  List.iter (fun key -> refuse json key "a quantity that touches its bound") [ "square"; "times" ];
  let width = number (get "width") and degree = Json.count 2000 (get "degree") in
  Json.require (get "width") (Q.sign width > 0) "must be positive";
  let rows = List.map (fun given -> pick (matrix ~rows:height ~cols:dimension given).rows) (Json.list (get "rows")) in
  Json.require json (List.length rows <= degree + 1) "has more rows than its degree allows";
  let cell =
    { Verified.width = fraction width; degree = natural degree; exact = natural (Json.count 2001 (get "exact"));
      rows = fraction_rows rows }
  in
  List.init (1 + Json.count (1 lsl 24) (get "repeat")) (fun _ -> cell)

let exact { Verified.qnum; qden } = Q.make qnum qden

let phase dimension time json =
  let get = Json.get json in
  if not (Json.exists (get "size")) && Json.exists json then not_covered json "a tie, which has faces in place of a size";
  Json.require json (Json.list (get "inward") = []) "has both a size and faces";
  if Q.geq Q.(of_int 3 * number (get "rate") * time) (Q.of_int (1 lsl 17)) then not_covered json "a growth beyond 2^131072";
  let factor = matrix ~rows:dimension (get "factor") in
  let columns = List.init factor.cols (fun j -> List.map (fun row -> List.nth row j) factor.rows) in
  { Verified.rate = fraction (number (get "rate")); size = fraction (number (get "size")); factor = fraction_rows columns }

let argument size dt names json =
  let get = Json.get json in
  refuse json "split" "a split of a parameter or of the start";
  ignore (Json.count 50 (get "order"));
  let into = (matrix ~cols:size (get "to")).rows in
  let dimension = List.length into in
  let growth = phase dimension (exact dt) (Json.only (get "phases")) in
  (* An unknown name gets an index past the end, which the checker rejects. *)
  let rec index name = function other :: rest when other <> name -> Verified.S (index name rest) | _ -> Verified.O in
  let curve name json = (index (Json.text name) names, List.concat_map (cells dimension) (Json.list (Json.only json))) in
  let proved = Json.list (get "constraints") in
  { Verified.to0 = fraction_rows into; from = fraction_rows (matrix ~rows:size ~cols:dimension (get "from")).rows;
    start = fraction_box (min_max dimension (get "start")); grid = Z.shift_left Z.one (Json.count 100_000 (get "bits"));
    growth; curves = List.map2 curve proved (Json.sized (List.length proved) (get "curves")) }

let for_hold ({ problem; names } : Problem.t) json =
  refuse json "loop" "a bound over many holds, for one hold";
  let proof = argument (List.length problem.x_box + List.length problem.u_box) problem.dt names json in
  refuse (Json.only (Json.get json "phases")) "flow" "a flow, for one hold";
  proof

let for_loop (loop : Verified.loop) names json =
  let within_hold = argument (List.length loop.z_box) loop.period names json and bound = Json.get json "loop" in
  let dimension = List.length within_hold.to0 and flow = Json.get (Json.only (Json.get json "phases")) "flow" in
  let side sign i =
    let pick rows = List.map (Q.mul sign) (List.nth rows i) in
    List.concat_map (cells ~height:dimension ~pick dimension) (Json.list flow)
  in
  let holds = Option.fold ~none:Q.zero ~some:Q.of_bigint loop.holds in
  { Verified.within_hold; samples = (if Json.exists bound then Some (phase dimension holds bound) else None);
    flows = List.init dimension (fun i -> (side Q.one i, side Q.minus_one i)); patience = natural 100_000 }
