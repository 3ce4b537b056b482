"""Writes the MAT-files in this folder. Needs SciPy, h5py, hdf5storage and Octave; the tests need none of them."""
import subprocess
import h5py
import hdf5storage
import numpy as np
from scipy import io, sparse

A = np.array([[0, 1], [-4, -0.25]])
B = np.array([[0.0], [3]])
PLANT = dict(A=A, B=B, C=np.array([[1.0, 2]]), D=np.array([[0.5]]))
REST = dict(dt=0.5, x_min=np.array([-np.inf, -2]), y_max=8.0, x0=np.array([1.0, 0]), u0=-1.0, name="Feder \u00b5")
NAMES = np.array(["angle", "rate"], dtype=object)
WHOLE = dict(PLANT, **REST, states=NAMES)


def v73(name, variables):
    hdf5storage.savemat(name, variables, store_python_metadata=False, truncate_existing=True, compress_size_threshold=0)


def v73_add(name, add):
    with h5py.File(name, "r+") as file:
        add(file)


def label(node, kind):
    node.attrs["MATLAB_class"] = np.bytes_(kind)
    return node


def sparse_a(file):
    matrix = sparse.csc_matrix(A)
    group = label(file.create_group("A"), "double")
    group.attrs["MATLAB_sparse"] = np.uint64(2)
    group["data"], group["ir"], group["jc"] = matrix.data, np.uint64(matrix.indices), np.uint64(matrix.indptr)


io.savemat("scipy.mat", dict(WHOLE, B=B.ravel(), states=["angle", "rate"]))
io.savemat("scipy-compressed-sparse.mat", dict(WHOLE, A=sparse.csc_matrix(A), B=sparse.csc_matrix(B)), do_compression=True)
io.savemat("scipy-struct.mat", dict(problem=dict(REST, states=NAMES, plant=PLANT)), do_compression=True)
io.savemat("scipy-integers.mat", dict(WHOLE, A=np.float32(A), B=np.uint8(B), C=np.int64([[1, 2]]), u0=np.int16(-1)))
io.savemat("v4.mat", PLANT, format="4")

v73("v73.mat", WHOLE)
v73("v73-struct.mat", dict(problem=dict(WHOLE, B=np.uint64(B), u0=np.int8(-1))))
v73("v73-sparse.mat", {key: value for key, value in WHOLE.items() if key != "A"})
v73_add("v73-sparse.mat", sparse_a)
v73("v73-complex.mat", dict(A=A + 1j))
v73("v73-cube.mat", dict(A=np.ones((2, 2, 2))))
v73("v73-object.mat", dict(other=1.0))
v73_add("v73-object.mat", lambda file: label(file.create_dataset("sys", data=np.uint32([[1, 2]])), "ss"))
v73("v73-huge.mat", dict(other=1.0))
v73_add("v73-huge.mat", lambda file: label(file.create_dataset("A", (50000, 50000), "f8", compression="gzip"), "double"))

subprocess.run(["octave", "--no-gui", "-q", "--eval", """
A = [0 1; -4 -0.25]; B = [0; 3]; C = [1 2]; D = 0.5; dt = 0.5; x_min = [-Inf; -2]; y_max = 8; x0 = [1; 0]; u0 = -1;
name = 'Feder \u00b5'; states = {'angle', 'rate'};
save('-v6', 'octave-v6.mat'); p = load('octave-v6.mat'); p.A = sparse(A);
save('-v7', 'octave-v7-struct.mat', 'p');
p.A = {0, 1; '-4', '-1/4'}; p.dt = '0.5'; p.x_min = {[], -2}; p.H = []; p.outputs = {''};
save('-v7', 'octave-v7-cells.mat', '-struct', 'p');
save_header_format_string('# Created by Octave');
save('-text', 'octave-text.mat', '-struct', 'p'); p = load('octave-v6.mat');
p.A = sparse(A); p.B = int8(B); p.C = 1:2; p.D = single(D); save('-text', 'octave-text-struct.mat', 'p');
p = struct('A', sparse(A), 'B', B, 'C', C, 'D', D, 'note', 'text'); save('-v4', 'octave-v4.mat', '-struct', 'p');
save('-binary', 'octave-binary.mat', 'A');
save('-hdf5', 'octave-hdf5.mat', 'A'); save('-zip', 'octave-zip.mat', 'A');

pkg load control;
sys = ss(A, B, C, D); sampled = c2d(sys, 0.5); descriptor = dss(A, B, C, D, [1 0; 0 2]); labels = ['x1'; 'x2'];
notes.labels = labels; notes.more = {labels, tf(1, [1 1])}; notes.last = 1;
for format = {'v6', 'v7', 'text'}
  save(['-' format{1}], ['octave-ss-' format{1} '.mat'], 'labels', 'notes', 'sampled', 'sys', 'descriptor');
end
save('-v7', 'octave-ss-pair.mat', 'sampled', 'sys');
f = @(x) A * x; cube = ones(2, 1, 2); z = 1i; many(2).A = 1; lines = sprintf('a\\n# name: E'); I = eye(2);
order = I(:, [2 1]); mask = sparse([true false]); range = 0:0.1:1; global shared; shared = 3;
save('-text', 'octave-text-workspace.mat', 'f', 'cube', 'z', 'many', 'lines', 'I', 'order', 'mask', 'range', 'shared', 'A', 'B', 'C', 'D');

clear p; p.parameters.m = '[0.8, 1.2]'; p.parameters.c = 0.25; p.A = {0, 1; '-4/m', '-c'}; p.B = {0; '3/m'}; p.C = C;
p.dt = 0.5; p.x0 = x0; p.y_max = 8; p.holds = 40; p.noise = struct('min', -0.5, 'max', 0.5);
p.disturbance.B = {0; '1/m'}; p.disturbance.min = -1; p.disturbance.max = 2;
p.reference = struct('min', 0, 'max', 1, 'constant', true);
p.controller = struct('A', 0.5, 'B', 1, 'C', 2, 'D', 3, 'x0', 1, 'delay', 0.125); save('-v7', 'octave-loop.mat', 'p');
p.controller = ss(0.5, 1, 2, 3, 0.5); save('-v7', 'octave-loop-object.mat', '-struct', 'p');
"""], check=True)
