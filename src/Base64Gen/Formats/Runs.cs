using Base64Gen.Kernels;
#if NET
using System.Numerics;
using System.Runtime.Intrinsics;
#endif

namespace Base64Gen.Formats;

/// <summary>Counts over spans, by vectors on .NET 8 and later.</summary>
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

    /// <summary>The framework's searches for a range box their bounds until the JIT has optimized them, so this has its own loop.</summary>
    [MethodImpl(NoInlining | Jit.Optimize)]
    public static int CountInRange(ReadOnlySpan<char> text, char first, char last)
    {
        ushort width = (ushort)(last - first);
        int count = 0;
        int read = 0;
#if NET
        for (; Vector128.IsHardwareAccelerated && read <= text.Length - Vector128<ushort>.Count; read += Vector128<ushort>.Count)
        {
            Vector128<ushort> offsets = Unchecked.Read<char, Vector128<ushort>>(text, (uint)read) - Vector128.Create((ushort)first);
            count += BitOperations.PopCount(Vector128.LessThanOrEqual(offsets, Vector128.Create(width)).ExtractMostSignificantBits());
        }
#endif
        for (; read < text.Length; read++)
            count += (ushort)(text[read] - first) <= width ? 1 : 0;
        return count;
    }
}
