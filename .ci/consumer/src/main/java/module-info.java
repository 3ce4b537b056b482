module consumer {
    requires io.github.intersample.expm;
    requires io.github.intersample.files;
}
