package trinity.explorer.recording;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A list that holds equal items once, like a class file's constant pool. */
final class Pool<T> {
  private final List<T> items = new ArrayList<>();
  private final Map<T, Integer> indices = new HashMap<>();

  /** Gives the item's index, adding it if it is new. */
  int intern(T item) {
    Integer index = indices.putIfAbsent(item, items.size());
    if (index != null) {
      return index;
    }
    items.add(item);
    return items.size() - 1;
  }

  List<T> items() {
    return items;
  }
}
