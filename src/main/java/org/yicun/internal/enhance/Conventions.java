package org.yicun.internal.enhance;

import java.util.Arrays;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Collectors;
import org.yicun.data.YicunException;
import org.yicun.internal.language.Language;

/**
 * How a language's enhanced graphs differ from others'. It is read from the optional resource
 * {@code org/yicun/languages/enhanced-CODE.properties}, whose keys are the names of the components.
 * All words are in lower case.
 *
 * @param relativizers the lemmas or forms of relative words, beside those with {@code PronType=Rel}
 * @param relativeDeterminers the same for those that may be a {@code det}, which articles are too
 * @param relativeMarkers the lemmas or forms of a {@code mark} that opens a relative clause
 * @param plainRelatives whether the treebanks label relative clauses as a plain {@code acl}
 * @param gaps whether a relative clause often has no relative word
 * @param markers which of a word's several case markers its label names
 * @param markerNames what a label calls some lemmas or forms, from entries such as {@code &=and}
 * @param markingAdverbs the adverbs that count as the marker of a clause
 * @param morphologicalCase whether a nominal's label ends in the value of its {@code Case}
 * @param controlledSubject the label of the subject that an {@code xcomp} gets
 * @param subjectControl the lemmas of verbs whose subject, not their object, is that subject
 * @param intransitives the lemmas of verbs that do not share the object of a verb after them; if
 *     there are none, no verb does
 * @param passiveVoice whether {@code Voice=Pass} makes a subject {@code nsubj:pass}
 */
record Conventions(
    Set<String> relativizers,
    Set<String> relativeDeterminers,
    Set<String> relativeMarkers,
    boolean plainRelatives,
    boolean gaps,
    Markers markers,
    Map<String, String> markerNames,
    Set<String> markingAdverbs,
    boolean morphologicalCase,
    String controlledSubject,
    Set<String> subjectControl,
    Set<String> intransitives,
    boolean passiveVoice) {

  /** A choice among several markers. */
  enum Markers {
    FIRST,
    LAST,
    ALL
  }

  /** Returns the conventions of a language, which are the defaults if it has no file. */
  static Conventions of(String code) {
    Properties file = Language.settings("enhanced-" + code);
    return new Conventions(
        Set.copyOf(Language.names(file, "relativizers")),
        Set.copyOf(Language.names(file, "relativeDeterminers")),
        Set.copyOf(Language.names(file, "relativeMarkers")),
        Boolean.parseBoolean(file.getProperty("plainRelatives")),
        Boolean.parseBoolean(file.getProperty("gaps")),
        markers(code, file.getProperty("markers", "all")),
        Language.names(file, "markerNames").stream()
            .map(entry -> entry.split("=", 2))
            .collect(Collectors.toMap(e -> e[0], e -> e.length > 1 ? e[1] : "", (a, b) -> b)),
        Set.copyOf(Language.names(file, "markingAdverbs")),
        Boolean.parseBoolean(file.getProperty("morphologicalCase")),
        file.getProperty("controlledSubject", "nsubj:xsubj").strip(),
        Set.copyOf(Language.names(file, "subjectControl")),
        Set.copyOf(Language.names(file, "intransitives")),
        Boolean.parseBoolean(file.getProperty("passiveVoice")));
  }

  private static Markers markers(String code, String value) {
    return Arrays.stream(Markers.values())
        .filter(choice -> choice.name().equalsIgnoreCase(value.strip()))
        .findFirst()
        .orElseThrow(
            () ->
                new YicunException(
                    "enhanced-%s.properties: markers is first, last or all, not '%s'"
                        .formatted(code, value)));
  }
}
