package trinity.parser;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.Function;

/** Builds the lists of a tree, one item at each reduction, and maps over them. */
public final class Lists {
  private Lists() {}

  /**
   * An immutable list of {@code list}'s items and then {@code item}, in amortised constant time.
   */
  public static <T> List<T> plus(List<T> list, T item) {
    // A longer list shares the storage of the shorter one, which never looks past its own size.
    List<T> storage =
        list instanceof Prefix<T> prefix && prefix.size == prefix.storage.size()
            ? prefix.storage
            : new ArrayList<>(list);
    storage.add(item);
    return new Prefix<>(storage);
  }

  /** The results of a function on each item, computed in order. */
  public static <T, R> List<R> map(List<T> items, Function<? super T, ? extends R> function) {
    List<R> results = new ArrayList<>(items.size());
    for (T item : items) {
      results.add(function.apply(item));
    }
    return results;
  }

  private static final class Prefix<T> extends AbstractList<T> implements RandomAccess {
    private final List<T> storage;
    private final int size;

    Prefix(List<T> storage) {
      this.storage = storage;
      this.size = storage.size();
    }

    @Override
    public T get(int index) {
      return storage.get(Objects.checkIndex(index, size));
    }

    @Override
    public int size() {
      return size;
    }
  }
}
