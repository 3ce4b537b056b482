"""Exit codes and output of the command."""
import json
import subprocess
import unittest

from checkers import BAD_INPUT, HERE, NOT_COVERED, PROVED, REJECTED, ROOT, coq

STORED = ROOT / "proofs/src/test/resources/certificates"
SINE = """{"format": 2, "claim": "safe", "tolerance": 0,
 "problem": {"A": [[0, 1], [-1, 0]], "dt": 2, "x0": [0, 1], "x_max": [1.01, null]},
 "proofs": [{"constraints": ["x_max[1]"],
             "to": [[1, 0], [0, 1]], "from": [[1, 0], [0, 1]], "start": {"min": [0, 1], "max": [0, 1]},
             "bits": 24, "phases": [{"rate": 0, "size": 2.5}],
             "curves": [[[{"width": 0.5, "degree": 6, "repeat": 3}]]]}]}"""


def command(*arguments, text=""):
    return subprocess.run([HERE.parent / "check", *arguments], input=text, capture_output=True, text=True)


class CommandTest(unittest.TestCase):
    def assert_edits(self, code, *edits):
        for old, new in edits:
            with self.subTest(new):
                self.assertIn(old, SINE)
                self.assertEqual(coq(SINE.replace(old, new)), code)

    def test_prints_the_problem_that_it_proved(self):
        done = command("/dev/stdin", text=SINE.replace('"tolerance": 0', '"tolerance": "1/3"'))
        self.assertEqual(done.returncode, PROVED)
        for line in ["t in [0, 2]", "x2' = -1 x1", "x2(0) in [1, 1]", "x_max[1]: 1 x1 <= 403/300", "PROVED"]:
            self.assertIn(line, done.stdout)

    def test_prints_the_law_of_a_controller(self):
        problem = {"A": [[-1]], "B": [[1]], "C": [[3]], "dt": 1, "x0": [0], "x_max": [1],
                   "reference": {"min": [0], "max": [2]}, "noise": {"min": [-1], "max": [1]}}
        for controller, lines in [
                ({"K": [[2]], "N": [[5]]}, ["u1 := -2 x1 - 2 noise1 + 5 r1"]),
                ({"A": [[7]], "B": [[2]], "C": [[4]], "D": [[5]], "x0": [6]},
                 ["u1 := -15 x1 + 4 q1 - 5 noise1 + 5 r1", "q1 := -6 x1 + 7 q1 - 2 noise1 + 2 r1", "q1(0) in [6, 6]"])]:
            certificate = {"format": 2, "claim": "safe", "tolerance": 0, "problem": problem | {"controller": controller}}
            done = command("/dev/stdin", text=json.dumps(certificate))
            for line in lines + ["forever", "r1 at each sample in [0, 2]", "REJECTED  x_max[1] has no proof"]:
                self.assertIn(line + "\n", done.stdout)

    def test_reads_numbers_exactly(self):
        for text, value in [("0x1.8p1", "3"), ("-2^2+7", "3"), ("(1+2)*2^-1", "1.5"), ("12.05E-1", "1.205"),
                            ("8/2/3", "4/3"), ("5-1-.95", "3.05"), ("2^(+3)", "8"), ("-1e-3", "-0.001")]:
            with self.subTest(text):
                self.assertIn(f"<= {value}\n", command("/dev/stdin", text=SINE.replace("1.01", f'"{text}"')).stdout)

    def test_reads_sparse_matrices(self):
        sparse = '{"rows": 2, "cols": 2, "entries": [[1, 2, 1], [2, 1, -1]]}'
        self.assert_edits(PROVED, ("[[0, 1], [-1, 0]]", sparse))

    def test_rejects(self):
        self.assert_edits(
            REJECTED, ('"dt": 2', '"dt": 2, "holds": 2'), ("1.01", "0.999"), ("null", "5"), ("x_max[1]", "x_max[2]"), ('"repeat": 3', '"repeat": 2'),
            ("2.5", "2.4"), ('"rate": 0', '"rate": -1'), ('"x0": [0, 1]', '"x0": [0, 0.5]'),
            ('"from": [[1, 0], [0, 1]]', '"from": [[1, 0], [0, 0]]'),
            ('"dt"', '"disturbance": {"B": [[0], [1]], "min": [0], "max": [0.1]}, "dt"'))

    def test_refuses_bad_input(self):
        self.assert_edits(
            BAD_INPUT, (SINE, ""), (SINE, SINE[:-1]), (SINE, SINE + "{}"), (SINE, "[" * 9999), (SINE, '"\\'),
            ('"dt": 2', '"dt": 2, "dt": 2'), ('"dt": 2', '"dt": 2, "d\\u0074": 2'), ('"dt": 2', '"dt": 0'),
            ('"dt": 2', '"dt": 2, "xmin": [0, 0]'), ('"dt": 2', '"dt": 2, "x0_min": [0, 0]'), ("[-1, 0]", "[-1]"),
            ("1.01", '"1/0"'), ("1.01", '"k"'), ("1.01", '"1e999999"'), ("1.01", '"2^3^2"'), ("1.01", "null"),
            ('"tolerance": 0', '"tolerance": -1'), ('"format": 2', '"format": 3'), ("safe", "sound"))
        self.assertEqual(command().returncode, BAD_INPUT)
        self.assertEqual(command(HERE).returncode, BAD_INPUT)
        self.assertEqual(command(HERE / "absent.json").returncode, BAD_INPUT)

    def test_says_what_it_does_not_cover(self):
        self.assert_edits(
            NOT_COVERED, ("[-1, 0]", '["[-1, -0.9]", 0]'), ("safe", "violated"),
            ('"dt": 2', '"dt": 2, "controller": {"delay": 1}'), ('"rate": 0', '"rate": 1e9'),
            ('"format": 2', '"format": 2, "log": {}'))

    def test_never_rejects_a_stored_certificate(self):
        codes = {f"{file.parent.name}/{file.stem}": coq(file.read_text()) for file in STORED.glob("*/*.json")}
        self.assertEqual(codes["format2/core"], PROVED)
        self.assertEqual({name: code for name, code in codes.items() if code not in (PROVED, NOT_COVERED)}, {})


if __name__ == "__main__":
    unittest.main()
