package org.yicun.internal.learn.network;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;

/**
 * Chooses between the plain kernels and those on the Vector API, for one kind of work. The Vector
 * API is very slow until the JIT compiler has compiled it, so work starts on the plain kernels. If
 * there is enough of it, a background thread loads the others, exercises them, and hands them over
 * once they are the faster ones. Both give the same bits, so the moment does not matter.
 */
final class KernelChoice {
  /** Scoring with a network from a file of format 1. */
  static final KernelChoice FORMAT_1 = new KernelChoice(false, KernelProbe.SCORING);

  /** Scoring with any other network of floats. */
  static final KernelChoice SCORING = new KernelChoice(true, KernelProbe.SCORING);

  /** Training. */
  static final KernelChoice TRAINING = new KernelChoice(true, List.of(KernelProbe.values()));

  /** The plain kernels do so many multiplications in about the time that warming up costs. */
  private static final long WORTH_WARMING_UP = 20_000_000_000L;

  /** After so many rounds a warm-up stops. The next one starts when the work has doubled. */
  private static final int MOST_ROUNDS = 100;

  private static final long PAUSE_NANOS = 1_000_000;

  /** HotSpot takes a method off its compiler's queue if it has not run for 50 ms. */
  private static final long LONGEST_PAUSE_NANOS = 25_000_000;

  private final Kernels plain;
  private final List<KernelProbe> probes;
  private final AtomicLong work = new AtomicLong();
  private final AtomicLong nextWarmUp = new AtomicLong(WORTH_WARMING_UP);
  private volatile Kernels chosen;

  private KernelChoice(boolean fused, List<KernelProbe> probes) {
    this.plain = new Kernels(fused && Processor.HAS_FUSED_MULTIPLY_ADD);
    this.probes = probes;
    this.chosen = plain;
  }

  /** Returns the kernels that need no warming up. */
  Kernels plain() {
    return plain;
  }

  /** Returns the kernels for work of about so many multiplications. */
  Kernels forWork(long multiplications) {
    long due = nextWarmUp.get();
    if (work.addAndGet(multiplications) >= due && nextWarmUp.compareAndSet(due, Long.MAX_VALUE)) {
      Thread thread = new Thread(this::warmUp, "yicun-warm-up");
      thread.setDaemon(true);
      thread.start();
    }
    return chosen;
  }

  private void warmUp() {
    Kernels vector = Processor.vectorKernels(plain.isFused());
    if (vector == null) {
      return;
    }
    List<KernelProbe> slow = probes;
    for (int round = 1; round <= MOST_ROUNDS && !slow.isEmpty(); round++) {
      slow = slow.stream().filter(probe -> !probe.isFast(vector, plain)).toList();
      LockSupport.parkNanos(Math.min(round * PAUSE_NANOS, LONGEST_PAUSE_NANOS));
    }
    if (slow.isEmpty()) {
      chosen = vector;
    } else {
      // On a busy machine the compiler may not have come to the kernels yet.
      nextWarmUp.set(2 * work.get());
    }
  }
}
