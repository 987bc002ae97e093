"""What the makers print, as validated data. Private; the public interface is in docs/interface.md."""
