package org.hardsat.engine.setting;

import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.hardsat.extension.Fields;

/** Where a job reports to: the methods of the user's listener, which is a type of the API above. */
public record Events(
    Consumer<String> warning,
    Consumer<String> failure,
    BiConsumer<Long, Long> progress,
    Consumer<Fields> written) {}
