(* Only [Verified.check] can lead to the exit code 0. *)

let read path =
  let channel = open_in_bin path and text = Buffer.create 65536 in
  (try Buffer.add_channel text channel (1 lsl 28); raise (Json.Bad_input "the certificate is past the limit on length")
   with End_of_file -> close_in channel);
  Json.parse (Buffer.contents text)

let problem root =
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
  Problem.read (get "problem") tolerance

(* Explains a rejection, by repeating the checker's steps. *)
let reason ({ problem; names } : Problem.t) proofs =
  let rec failing i = function
    | proof :: rest when Verified.check_proof problem proof -> failing (i + 1) rest
    | _ -> Printf.sprintf "certificate.proofs[%d] does not hold" i
  in
  match List.filteri (fun i _ -> not (Verified.covered proofs (Values.natural i))) names with
  | name :: _ -> name ^ " has no proof"
  | [] -> failing 1 proofs

let decide path =
  let root = read path in
  let subject = problem root in
  let proofs = List.map (Hints.read subject) (Json.list (Json.get root "proofs")) in
  Json.require_all_read root;
  Problem.print subject;
  flush stdout;
  if Verified.check subject.problem proofs then (0, "PROVED  every trajectory keeps every constraint at every such t")
  else (1, "REJECTED  " ^ reason subject proofs)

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
