package org.plenum.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NamesTest {

    @ParameterizedTest
    @ValueSource(ints = {1, 8, 9})
    void aCopyInOrderIsAMapLikeItsOriginalThatCannotChange(int size) {
        Map<String, Integer> original = new LinkedHashMap<>();
        for (int i = size; i > 0; i--) {
            original.put("n" + i, i);
        }

        Map<String, Integer> copy = Names.inOrder(original);

        assertThat(copy).containsExactlyEntriesOf(original).isEqualTo(original).hasSameHashCodeAs(original);
        assertThat(copy.get("n0")).isNull();
        assertThatThrownBy(() -> copy.put("n1", 0)).isInstanceOf(UnsupportedOperationException.class);
        assertThatThrownBy(() -> copy.remove("n1")).isInstanceOf(UnsupportedOperationException.class);
        original.clear();
        assertThat(copy).containsEntry("n1", 1);
    }
}
