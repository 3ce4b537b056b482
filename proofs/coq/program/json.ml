(* JSON values that know their place, and whether they were read. Numbers stay text. *)

exception Bad_input of string

type t = { place : string; value : value; mutable read : bool }
and value = Null | Text of string | Items of t list | Members of (string * t) list

let exists json = match json.value with Null -> false | _ -> true
let is_object json = match json.value with Members _ -> true | _ -> false
let fail json cause = raise (Bad_input (json.place ^ " " ^ if exists json then cause else "is missing"))
let require json holds cause = if not holds then fail json cause
let bare = Str.regexp {|true\|false\|null\|-?\(0\|[1-9][0-9]*\)\(\.[0-9]+\)?\([eE][+-]?[0-9]+\)?|}
let code = Str.regexp {|\\u\(00[2-7][0-9a-fA-F]\)|}

(* Keys and numbers are ASCII, so no other escape needs decoding. *)
let decoded =
  Str.global_substitute code (fun text -> String.make 1 (Char.chr (int_of_string ("0x" ^ Str.matched_group 1 text))))

let parse source =
  let at = ref 0 in
  let invalid place = raise (Bad_input (Printf.sprintf "%s is not valid JSON at byte %d" place (!at + 1))) in
  let peek () = if !at < String.length source then source.[!at] else '\000' in
  let skip () = while String.contains " \t\r\n" (peek ()) do incr at done in
  let eat c = skip (); peek () = c && (incr at; true) in
  let expect place c = if not (eat c) then invalid place in
  let quoted place =
    expect place '"';
    let first = !at in
    while peek () <> '"' do
      if peek () = '\\' then incr at;
      if peek () < ' ' then invalid place;
      incr at
    done;
    incr at;
    decoded (String.sub source first (!at - 1 - first))
  in
  let sequence place close item =
    let rec more i items =
      let items = item i :: items in
      if eat ',' then more (i + 1) items else (expect place close; List.rev items)
    in
    if eat close then [] else more 1 []
  in
  let rec value depth place =
    if depth > 500 then raise (Bad_input "the certificate is past the limit of 500 on nesting");
    let seen = Hashtbl.create 1 in
    let member _ =
      let key = quoted place in
      let place = place ^ "." ^ String.escaped key in
      if Hashtbl.mem seen key then raise (Bad_input (place ^ " is given twice"));
      Hashtbl.add seen key ();
      expect place ':';
      (key, value (depth + 1) place)
    in
    let value =
      if eat '{' then Members (sequence place '}' member)
      else if eat '[' then Items (sequence place ']' (fun i -> value (depth + 1) (Printf.sprintf "%s[%d]" place i)))
      else if peek () = '"' then Text (quoted place)
      else if Str.string_match bare source !at then (
        at := Str.match_end ();
        match Str.matched_string source with "null" -> Null | text -> Text text)
      else invalid place
    in
    { place; value; read = false }
  in
  let root = value 0 "certificate" in
  skip ();
  if !at < String.length source then invalid root.place;
  root

(* A member that is left out reads as null, and so does each member of null. *)
let get json key =
  let members = match json.value with Members members -> members | Null -> [] | _ -> fail json "must be an object" in
  match List.assoc_opt key members with
  | Some member -> member.read <- true; member
  | None -> { place = json.place ^ "." ^ key; value = Null; read = true }

let list json = match json.value with Items items -> items | Null -> [] | _ -> fail json "must be a list"

let sized length json =
  require json (List.length (list json) = length) (Printf.sprintf "must have a length of %d" length);
  list json

let only json = List.hd (sized 1 json)
let text json = match json.value with Text text -> text | _ -> fail json "must be a number or a string"

let whole least most json =
  let digits = String.for_all (fun c -> '0' <= c && c <= '9') (text json) in
  match int_of_string_opt (text json) with
  | Some n when digits && least <= n && n <= most -> n
  | _ -> fail json (Printf.sprintf "must be a whole number from %d to %d" least most)

let count most json = if exists json then whole 0 most json else 0

let rec require_all_read json =
  match json.value with
  | Items items -> List.iter require_all_read items
  | Members members ->
      members |> List.iter (fun (_, member) ->
        require member (member.read || not (exists member)) "is an unknown or unused key";
        require_all_read member)
  | Null | Text _ -> ()
