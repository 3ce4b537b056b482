(* Only [Verified.check] and [Verified.check_loop] can lead to the exit code 0. *)

let read path =
  let channel = open_in_bin path and text = Buffer.create 65536 in
  (try Buffer.add_channel text channel (1 lsl 28); raise (Json.Bad_input "the certificate is past the limit on length")
   with End_of_file -> close_in channel);
  Json.parse (Buffer.contents text)

let tolerance root =
  let get = Json.get root in
  if Json.text (get "format") = "1" then Values.not_covered (get "format") "format 1";
  Json.require (get "format") (Json.text (get "format") = "2") "must be 1 or 2";
  (match Json.text (get "claim") with
   | "safe" -> ()
   | ("violated" | "polytope" | "invariant") as claim -> Values.not_covered (get "claim") ("the claim " ^ claim)
   | _ -> Json.fail (get "claim") "must be safe, violated, polytope or invariant");
  Hints.refuse root "log" "a log";
  let tolerance = Values.number (get "tolerance") in
  Json.require (get "tolerance") (Q.sign tolerance >= 0) "is negative";
  tolerance

(* Explains a rejection, by repeating the checker's steps. *)
let reason names arguments holds proofs =
  let rec failing i = function
    | proof :: (_ :: _ as rest) when holds proof -> failing (i + 1) rest
    | _ -> Printf.sprintf "certificate.proofs[%d] does not hold" i
  in
  match List.filteri (fun i _ -> not (Verified.covered arguments (Values.natural i))) names with
  | name :: _ -> name ^ " has no proof"
  | [] -> failing 1 proofs

let proved = (0, "PROVED  every trajectory keeps every constraint at every such t")

let hints root read =
  let proofs = List.map read (Json.list (Json.get root "proofs")) in
  Json.require_all_read root;
  proofs

let one_hold root (subject : Problem.t) =
  let proofs = hints root (Hints.for_hold subject) in
  Problem.print subject;
  flush stdout;
  if Verified.check subject.problem proofs then proved
  else (1, "REJECTED  " ^ reason subject.names proofs (Verified.check_proof subject.problem) proofs)

let many_holds root (subject : Loop.t) names =
  let proofs = hints root (Hints.for_loop subject.loop names) in
  Loop.print subject names;
  flush stdout;
  if Verified.check_loop subject.loop proofs then proved
  else if subject.loop.disturbance <> [] then
    (3, "NOT COVERED  a disturbance over many holds, and this checker's coarser rule for it does not suffice")
  else
    let arguments = List.map (fun (proof : Verified.loop_argument) -> proof.within_hold) proofs in
    (1, "REJECTED  " ^ reason names arguments (Verified.check_loop_proof subject.loop) proofs)

let decide path =
  let root = read path in
  let tolerance = tolerance root and json = Json.get root "problem" in
  let plant = Problem.read ~inputs:(not (Loop.is_loop json)) json tolerance in
  if Loop.is_loop json then many_holds root (Loop.read json plant.problem) plant.names else one_hold root plant

let () =
  let code, verdict =
    match Sys.argv with
    | [| _; path |] -> (
        try decide path with
        | Json.Bad_input cause -> (2, "BAD INPUT  " ^ cause)
        | Sys_error cause -> (2, "BAD INPUT  cannot read the certificate: " ^ cause)
        | Values.Not_covered what -> (3, "NOT COVERED  " ^ what)
        | Stack_overflow | Out_of_memory -> (3, "NOT COVERED  the certificate is too large for this program"))
    | _ -> (2, "usage: proofs/coq/check CERTIFICATE")
  in
  (if code = 2 then prerr_endline else print_endline) verdict;
  exit code
