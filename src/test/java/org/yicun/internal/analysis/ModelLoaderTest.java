package org.yicun.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yicun.data.YicunException;
import org.yicun.internal.modelfile.Model;
import org.yicun.internal.modelfile.ModelFile;
import org.yicun.internal.parser.transition.TransitionModel;
import org.yicun.internal.parser.transition.TransitionSystems;
import org.yicun.testing.ToyModels;

class ModelLoaderTest {
  private final byte[] bytes = ToyModels.transition(TransitionSystems.ARC_EAGER).toBytes();

  @TempDir private Path folder;

  private void assertRefused(byte[] content, String cause) throws IOException {
    Path file = Files.write(folder.resolve("bad.yicun"), content);
    assertThatThrownBy(() -> ModelLoader.load(file))
        .isInstanceOf(YicunException.class)
        .hasMessageStartingWith(file + ": " + cause);
  }

  private byte[] changed(int position) {
    byte[] copy = bytes.clone();
    copy[position] ^= 4;
    return copy;
  }

  @Test
  void eachKindOfDamageHasItsOwnMessage() throws IOException {
    assertRefused(Arrays.copyOf(bytes, bytes.length / 2), "the model is truncated");
    assertRefused(Arrays.copyOf(bytes, 10), "the model is truncated");
    assertRefused(changed(bytes.length / 2), "the model is corrupt");
    assertRefused(changed(13), "the model is corrupt");
    assertRefused(Arrays.copyOf(bytes, bytes.length + 1), "the model is corrupt");
    assertRefused(changed(11), "the model is too new");
    assertRefused(ModelFile.encode("oracle", out -> {}), "the model is too new");
    assertRefused("1\tword".getBytes(StandardCharsets.UTF_8), "not a Yicun model");
  }

  @Test
  void modelIsSharedUntilItsFileChanges() throws IOException {
    Path file = Files.write(folder.resolve("my model.yicun"), bytes);
    Model first = ModelLoader.load(file);
    assertThat(ModelLoader.load(file.toUri().toString())).isSameAs(first);
    assertThat(ModelLoader.load("file:" + file)).isSameAs(first);
    Files.write(file, ToyModels.transition(TransitionSystems.ARC_STANDARD).toBytes());
    assertThat(((TransitionModel) ModelLoader.load(file)).system())
        .isEqualTo(TransitionSystems.ARC_STANDARD);
  }

  @Test
  void modelInAJarIsLoadedAfreshWhenTheJarIsReplaced() throws IOException {
    Path jar = ModelsTest.jar(folder.resolve("own.jar"), Map.of("m.yicun", bytes));
    String location = "jar:" + jar.toUri() + "!/m.yicun";
    Model first = ModelLoader.load(location);
    assertThat(ModelLoader.load(location)).isSameAs(first);

    byte[] other = ToyModels.transition(TransitionSystems.ARC_STANDARD).toBytes();
    Files.move(
        ModelsTest.jar(folder.resolve("new.jar"), Map.of("m.yicun", other)),
        jar,
        StandardCopyOption.REPLACE_EXISTING);

    assertThat(ModelLoader.load(location).toBytes()).isEqualTo(other);
  }

  @Test
  void onlyThoseWhoWantAModelWaitWhileItLoads() throws IOException {
    Model slow = ToyModels.transition(TransitionSystems.ARC_EAGER);
    CountDownLatch started = new CountDownLatch(1);
    CountDownLatch otherIsLoaded = new CountDownLatch(1);
    CompletableFuture<Model> first =
        CompletableFuture.supplyAsync(
            () ->
                ModelLoader.share(
                    "slow",
                    folder + "/slow",
                    bytes,
                    () -> {
                      started.countDown();
                      DriverTest.await(otherIsLoaded);
                      return slow;
                    }));
    DriverTest.await(started);
    CompletableFuture<Model> second =
        CompletableFuture.supplyAsync(() -> ModelLoader.share("slow", folder + "/slow", bytes));

    ModelLoader.load(Files.write(folder.resolve("other"), bytes));
    otherIsLoaded.countDown();

    assertThat(List.of(first.join(), second.join())).allMatch(model -> model == slow);
  }

  @Test
  void modelIsReleasedWhenNobodyHoldsIt() throws IOException {
    WeakReference<Model> model =
        new WeakReference<>(ModelLoader.load(Files.write(folder.resolve("m"), bytes)));
    System.gc();
    assertThat(model.get()).isNull();
  }
}
