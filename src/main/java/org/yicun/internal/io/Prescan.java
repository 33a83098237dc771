package org.yicun.internal.io;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the encoding that a page names, as the prescan of the WHATWG HTML Standard does. */
final class Prescan {
  /** The standard's prescan ends here. A browser's parser still obeys a later element. */
  private static final int PRESCANNED = 1024;

  private static final Pattern NAMED_AS_PAGE = Pattern.compile("(?is).*\\.x?html?(\\.gz)?");
  private static final Pattern NAMED_AS_XML = Pattern.compile("(?is).*\\.(xhtml|xml)(\\.gz)?");
  private static final Pattern XML_DECLARATION =
      Pattern.compile("\\s*+<\\?xml[^>]*?encoding\\s*+=\\s*+[\"']([a-z][\\w.:-]*+)");
  private static final Pattern TAG = Pattern.compile("<meta(?=[\\s/])|</?[a-z][^\\s>]*+");
  private static final Pattern ATTRIBUTE =
      Pattern.compile(
          "[\\s/]*+([^>][^\\s/>=]*+)(?:\\s*+=\\s*+(?:\"([^\"]*+)\"?|'([^']*+)'?|([^\\s>]*+)))?");
  private static final Pattern IN_CONTENT =
      Pattern.compile("charset\\s*+=\\s*+(?:\"([^\"]*+)\"|'([^']*+)'|([^\\s;]*+))");

  private final String text;
  private int at;

  private Prescan(String text) {
    this.text = text;
  }

  /** Returns the encoding that the start of a file names, unless that shows by itself, or null. */
  static @Nullable WebEncoding declared(String file, byte[] start) {
    String text = new String(start, StandardCharsets.ISO_8859_1);
    if (!text.stripLeading().startsWith("<") && !NAMED_AS_PAGE.matcher(file).matches()) {
      return null;
    }
    Prescan page = new Prescan(text.toLowerCase(Locale.ROOT));
    WebEncoding xml = page.inXmlDeclaration();
    WebEncoding meta = page.inMeta();
    return (NAMED_AS_XML.matcher(file).matches() ? Stream.of(xml, meta) : Stream.of(meta, xml))
        .filter(encoding -> encoding != null && !encoding.showsByItself())
        .findFirst()
        .orElse(null);
  }

  /** XML allows more names than the web does. */
  private @Nullable WebEncoding inXmlDeclaration() {
    Matcher declaration = XML_DECLARATION.matcher(text);
    if (!declaration.lookingAt()) {
      return null;
    }
    String label = declaration.group(1);
    WebEncoding known = WebEncoding.of(label);
    return known == null && Charset.isSupported(label) && !label.matches(".*(utf|2022).*")
        ? new WebEncoding(label, label, Map.of())
        : known;
  }

  private @Nullable WebEncoding inMeta() {
    Matcher tag = TAG.matcher(text);
    for (at = text.indexOf('<'); at >= 0; at = text.indexOf('<', at)) {
      if (text.startsWith("<!--", at)) {
        skipTo("-->", at + "<!".length());
      } else if (tag.region(at, text.length()).lookingAt()) {
        at = tag.end();
        Map<String, String> attributes = attributes();
        WebEncoding named = tag.group().equals("<meta") ? namedBy(attributes) : null;
        if (named != null && text.indexOf('>', at) >= 0) {
          return named;
        }
        if (tag.group().matches("<(script|style|title|textarea)")
            && !text.startsWith("/", Spaces.skip(text, at, text.length()))) {
          skipRawText(tag.group().substring(1));
        }
      } else if (++at < text.length() && "!/?".indexOf(text.charAt(at)) >= 0) {
        skipTo(">", at);
      }
    }
    return null;
  }

  /** The prescan looks into a script, and the parser does not. */
  private void skipRawText(String element) {
    int end = text.indexOf("</" + element, at);
    if (end < 0 || end > PRESCANNED) {
      at = end < 0 ? text.length() : end;
    }
  }

  private void skipTo(String end, int from) {
    int found = text.indexOf(end, from);
    at = found < 0 ? text.length() : found;
  }

  /** Reads a tag's attributes. Of two with one name, the first counts. */
  private Map<String, String> attributes() {
    Map<String, String> attributes = new HashMap<>();
    Matcher attribute = ATTRIBUTE.matcher(text);
    while (attribute.region(at, text.length()).lookingAt()) {
      attributes.putIfAbsent(attribute.group(1), value(attribute, 2));
      at = attribute.end();
    }
    return attributes;
  }

  private static @Nullable WebEncoding namedBy(Map<String, String> meta) {
    String label = meta.get("charset");
    Matcher content = IN_CONTENT.matcher(meta.getOrDefault("content", ""));
    if (label == null && "content-type".equals(meta.get("http-equiv")) && content.find()) {
      label = value(content, 1);
    }
    return label == null ? null : WebEncoding.of(label);
  }

  /** Returns what one of three groups has matched: in double quotes, single quotes or none. */
  private static String value(Matcher match, int first) {
    return Stream.of(match.group(first), match.group(first + 1), match.group(first + 2))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse("");
  }
}
