package org.yicun.internal.cas;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.Feature;
import org.apache.uima.cas.Type;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.FSArray;
import org.apache.uima.jcas.cas.TOP;
import org.jspecify.annotations.Nullable;

/** Tells whether the user would lose something if an annotation were replaced by an equal one. */
final class UserData {
  private static final String TOKENS_TAG = Token.class.getName() + ":pos";

  private final CAS cas;
  private final Set<String> standardFeatures;
  private @Nullable Set<TOP> referredTo;

  /** Takes the features that the annotations have in DKPro Core, besides the sofa and offsets. */
  UserData(CAS cas, String... standardFeatures) {
    this.cas = cas;
    this.standardFeatures = Set.of(standardFeatures);
  }

  /** Returns the test for dependencies. */
  static UserData ofArcs(JCas cas) {
    return new UserData(cas.getCas(), "Governor", "Dependent", "DependencyType", "flavor");
  }

  /** Tells whether a type is neither UIMA's nor DKPro Core's. */
  static boolean isOwn(Type type) {
    String name = type.getName();
    return !type.isArray()
        && !name.startsWith("uima.")
        && !name.startsWith("de.tudarmstadt.ukp.dkpro.core.");
  }

  /** Tells whether it has a type or a feature of the user's, or something refers to it. */
  boolean isOn(TOP annotation) {
    Type type = annotation.getType();
    if (isOwn(type) || type.getFeatures().stream().anyMatch(f -> isExtra(annotation, f))) {
      return true;
    }
    if (referredTo == null) {
      referredTo = referredTo();
    }
    return referredTo.contains(annotation);
  }

  /** Returns all that the members of any view refer to, directly or not. */
  private Set<TOP> referredTo() {
    Set<TOP> found = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<TOP> open = new ArrayDeque<>();
    cas.getViewIterator().forEachRemaining(view -> open.addAll(view.getIndexedFSs()));
    while (!open.isEmpty()) {
      TOP next = open.pop();
      List<TOP> targets = new ArrayList<>();
      if (next instanceof FSArray<?> array) {
        array.forEach(element -> targets.add((TOP) element));
      }
      for (Feature feature : next.getType().getFeatures()) {
        // A token's link to its tag moves to the replacement.
        if (!feature.getRange().isPrimitive() && !feature.getName().equals(TOKENS_TAG)) {
          targets.add(next.getFeatureValue(feature));
        }
      }
      for (TOP target : targets) {
        if (target != null && found.add(target)) {
          open.push(target);
        }
      }
    }
    return found;
  }

  private boolean isExtra(TOP annotation, Feature feature) {
    if (standardFeatures.contains(feature.getShortName())
        || cas.getAnnotationType().getFeatureByBaseName(feature.getShortName()) != null) {
      return false;
    }
    return feature.getRange().isPrimitive()
        ? annotation.getFeatureValueAsString(feature) != null
        : annotation.getFeatureValue(feature) != null;
  }
}
