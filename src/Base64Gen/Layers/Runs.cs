namespace Base64Gen.Layers;

/// <summary>Counts over spans, which .NET 8 vectorizes and netstandard2.0 lacks.</summary>
internal static class Runs
{
    public static int Count<T>(ReadOnlySpan<T> items, T value)
        where T : IEquatable<T>
    {
#if NET
        return items.Count(value);
#else
        int count = 0;
        foreach (T item in items)
            count += item.Equals(value) ? 1 : 0;
        return count;
#endif
    }

    /// <summary>How often the value repeats at the start.</summary>
    public static int CountLeading<T>(ReadOnlySpan<T> items, T value)
        where T : IEquatable<T>
    {
#if NET
        int other = items.IndexOfAnyExcept(value);
        return other < 0 ? items.Length : other;
#else
        int count = 0;
        while (count < items.Length && items[count].Equals(value))
            count++;
        return count;
#endif
    }

    /// <summary>The spaces and control characters below them.</summary>
    public static int CountBlanks(ReadOnlySpan<char> text)
    {
        int count = 0;
#if NET
        for (int blank; (blank = text.IndexOfAnyInRange('\0', ' ')) >= 0; count++)
            text = text.Slice(blank + 1);
#else
        foreach (char character in text)
            count += character <= ' ' ? 1 : 0;
#endif
        return count;
    }
}
