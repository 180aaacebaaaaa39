package tetra.server.calls;

import java.util.List;
import java.util.Map;

/**
 * What a {@link CallRecorder} has kept of one evaluation.
 *
 * @param total how many calls there were, kept or not
 * @param calls in the order of their numbers
 * @param details by the number of the call
 */
public record Recording(long total, List<RecordedCall> calls, Map<Long, CallDetails> details) {}
