% The relative width of Octave's interval exponential: octave-cli interval_expm.m MATRIX.f64 SIZE.
% Without arguments it names the versions.
pkg load interval
given = argv();
if isempty(given)
  printf("Octave %s with interval %s\n", version(), pkg("list", "interval"){1}.version);
else
  n = str2double(given{2});
  enclosure = expm(infsup(fread(fopen(given{1}), [n, n], "double")'));
  printf("note width %g\n", norm(wid(enclosure), inf) / norm(mag(enclosure), inf));
end
