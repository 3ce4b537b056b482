package io.github.intersample.files.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextDecodingTest {
    private static String decode(byte[] bytes) throws IOException {
        var text = new StringWriter();
        try (Reader reader = TextDecoding.open(new ByteArrayInputStream(bytes))) {
            reader.transferTo(text);
        }
        return text.toString();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsUnicodeWithOrWithoutAMarkAcrossBuffers(String name) throws IOException {
        String text = "\u03b1;\u6e29\u5ea6;\ud835\udc65;1,5\r\n".repeat(20_001);
        assertEquals(text, decode(text.getBytes(Charset.forName(name))));
        assertEquals(text, decode(("\ufeff" + text).getBytes(Charset.forName(name))));
    }

    @Test
    void fallsBackToWindows1252AnywhereInTheStream() throws IOException {
        String text = "1,2\n".repeat(50_000) + "H\u00f6he \u20ac \u00b0C \u00e9";
        assertEquals(text, decode(text.getBytes(Charset.forName("windows-1252"))));
    }

    @Test
    void readsTheShortestStreams() throws IOException {
        assertEquals("", decode(new byte[0]));
        assertEquals("", decode("\ufeff".getBytes(UTF_8)));
        assertEquals("1", decode(new byte[] {'1'}));
        assertEquals("1", decode(new byte[] {'1', 0}));
    }
}
