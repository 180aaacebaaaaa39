package tetra.server.lsp;

import java.util.List;

/**
 * The texts that {@link ServerChecks} needs from a language. {@code $0} marks a place.
 *
 * @param healthy several lines without problems, with {@code $0} on a use of {@code name} and one
 *     example, whose value is 42. It defines what the expressions below need, and its entry point
 *     prints {@code привет}
 * @param afterEmoji one line with an emoji, then {@code $0} before {@code name}, and then the only
 *     error, which is at {@code missing}
 * @param constant a definition, with {@code %s} for its expression
 * @param example an example, with {@code %s} for its expression
 * @param brackets each pair as two characters
 * @param item appended to {@code 1} to make a list longer
 * @param operation appended to {@code 1} to make a chain longer
 * @param illegal a character that no token allows
 * @param reading expressions that read the input; none if the language has no input
 */
record Samples(
    String id,
    String extension,
    String healthy,
    String name,
    String afterEmoji,
    String constant,
    String example,
    List<String> brackets,
    String item,
    String operation,
    String illegal,
    String answer,
    String printsGreeting,
    String endless,
    String printsEndlessly,
    String millionItems,
    List<String> reading) {}
