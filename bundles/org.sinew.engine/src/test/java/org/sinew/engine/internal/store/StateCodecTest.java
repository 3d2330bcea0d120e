package org.sinew.engine.internal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.sinew.api.State;

class StateCodecTest {
    private static byte[] bytes(State state) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        StateCodec.write(state, new DataOutputStream(out));
        return out.toByteArray();
    }

    @Test
    void layoutIsTheDocumentedOne() throws IOException {
        assertThat(HexFormat.of()
                        .formatHex(bytes(State.builder()
                                .ints("k", 3)
                                .texts("t", List.of("é"))
                                .build())))
                .isEqualTo("00000002" + "000000016b" + "49" + "00000001" + "00000003" + "0000000174" + "54" + "00000001"
                        + "00000002c3a9");
    }

    @Property(seed = "1")
    void anyStateComesBack(@ForAll int[] ints, @ForAll float[] floats, @ForAll double[] doubles, @ForAll String text)
            throws IOException {
        State inner = State.builder()
                .doubles(text, doubles)
                .doubles("odd" + text, Double.NaN, -0.0)
                .build();
        State state = State.builder()
                .ints("i", ints)
                .floats("f", floats)
                .texts("t", List.of(text, ""))
                .states("s", List.of(inner, inner))
                .build();

        assertThat(StateCodec.read(bytes(state))).isEqualTo(state);
    }

    @Test
    void claimedSizeBeyondTheBytesIsRefusedWithoutAllocating() {
        assertThatThrownBy(() ->
                        StateCodec.read(HexFormat.of().parseHex("00000001" + "000000016b" + "44" + "7fffffff" + "00")))
                .hasMessageContaining("ends too early");
    }
}
