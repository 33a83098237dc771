package org.yicun.internal.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.yicun.internal.language.Language;

/**
 * Holds something for each language, such as its {@link Analysis}, which is loaded on first use.
 * All the caches of a process share a part of the heap. To make room for a language, they all drop
 * those that were used longest ago, so a caller should not keep a value. Any number of threads may
 * use it, and only those that want a language wait while it loads.
 */
public final class LanguageCache<T> implements Function<String, T> {
  /** The caches that share some megabytes. It does not keep them alive. */
  static final class Budget {
    private final long megabytes;
    private final Set<LanguageCache<?>> caches = Collections.newSetFromMap(new WeakHashMap<>());

    Budget(long megabytes) {
      this.megabytes = megabytes;
    }

    /** Keeps a language whatever its size, and as many of the latest as fit beside it. */
    synchronized void makeRoom(LanguageCache<?> cache, Language wanted) {
      caches.add(cache);
      List<Map.Entry<Language, Long>> uses = new ArrayList<>();
      caches.forEach(c -> c.slots.values().forEach(s -> uses.add(Map.entry(s.language, s.used))));
      uses.sort(Map.Entry.comparingByValue(Comparator.reverseOrder()));
      Set<String> kept = new HashSet<>(Set.of(wanted.code()));
      long free = megabytes - wanted.megabytes();
      for (Map.Entry<Language, Long> use : uses) {
        if (use.getKey().megabytes() <= free && kept.add(use.getKey().code())) {
          free -= use.getKey().megabytes();
        }
      }
      caches.forEach(c -> c.slots.values().removeIf(s -> !kept.contains(s.language.code())));
    }
  }

  private static final class Slot<T> {
    private final Language language;
    private volatile long used = System.nanoTime();
    private @Nullable T value;

    Slot(Language language) {
      this.language = language;
    }
  }

  /** The other half is for the documents, and for the model that is being decoded. */
  private static final Budget SHARED = new Budget(Runtime.getRuntime().maxMemory() / 2 / (1 << 20));

  private final Function<String, T> loader;
  private final Budget budget;
  private final Map<String, Slot<T>> slots = new ConcurrentHashMap<>();

  /** Takes the function that loads a language. If it fails, the next use tries again. */
  public LanguageCache(Function<String, T> loader) {
    this(loader, SHARED);
  }

  LanguageCache(Function<String, T> loader, Budget budget) {
    this.loader = loader;
    this.budget = budget;
  }

  @Override
  public T apply(String language) {
    Slot<T> slot = slots.computeIfAbsent(language, name -> new Slot<>(Language.of(name)));
    slot.used = System.nanoTime();
    synchronized (slot) {
      T value = slot.value;
      if (value == null) {
        budget.makeRoom(this, slot.language);
        try {
          value = loader.apply(language);
        } catch (RuntimeException e) {
          slots.remove(language, slot);
          throw e;
        }
        slot.value = value;
      }
      return value;
    }
  }

  /** Lets go of what was loaded. */
  public void clear() {
    slots.clear();
  }
}
