using System.Diagnostics;
using System.Runtime.InteropServices;

// Every stack buffer is written before it is read.
[module: SkipLocalsInit]

namespace Base64Gen.Kernels;

/// <summary>Loads and stores without bounds checks, which Debug builds assert.</summary>
internal static unsafe class Unchecked
{
    [MethodImpl(AggressiveInlining)]
    public static ref T At<T>(ReadOnlySpan<T> span, nuint index)
    {
        AssertInside(span, index, 1);
        return ref Unsafe.Add(ref MemoryMarshal.GetReference(span), index);
    }

    /// <summary>The start of a span, of which the caller will read at most <paramref name="count"/> items.</summary>
    [MethodImpl(AggressiveInlining)]
    public static ref T Start<T>(ReadOnlySpan<T> span, nuint count)
    {
        AssertInside(span, 0, count);
        return ref MemoryMarshal.GetReference(span);
    }

    [MethodImpl(AggressiveInlining)]
    public static TValue Read<T, TValue>(ReadOnlySpan<T> span, nuint index)
        where T : unmanaged
        where TValue : unmanaged
    {
        AssertInside(span, index, (nuint)(sizeof(TValue) / sizeof(T)));
        return Unsafe.ReadUnaligned<TValue>(ref Unsafe.As<T, byte>(ref Unsafe.Add(ref MemoryMarshal.GetReference(span), index)));
    }

    [MethodImpl(AggressiveInlining)]
    public static void Write<T, TValue>(Span<T> span, nuint index, TValue value)
        where T : unmanaged
        where TValue : unmanaged
    {
        AssertInside<T>(span, index, (nuint)(sizeof(TValue) / sizeof(T)));
        Unsafe.WriteUnaligned(ref Unsafe.As<T, byte>(ref Unsafe.Add(ref MemoryMarshal.GetReference(span), index)), value);
    }

    /// <summary>Reads a byte or a UTF-16 code unit.</summary>
    [MethodImpl(AggressiveInlining)]
    public static uint ReadChar<TChar>(ReadOnlySpan<TChar> text, nuint index)
        where TChar : unmanaged
    {
        AssertInside(text, index, 1);
        return typeof(TChar) == typeof(byte)
            ? Unsafe.As<TChar, byte>(ref Unsafe.Add(ref MemoryMarshal.GetReference(text), index))
            : Unsafe.As<TChar, ushort>(ref Unsafe.Add(ref MemoryMarshal.GetReference(text), index));
    }

    [MethodImpl(AggressiveInlining)]
    public static void WriteChar<TChar>(Span<TChar> text, nuint index, byte character)
        where TChar : unmanaged
    {
        AssertInside<TChar>(text, index, 1);
        if (typeof(TChar) == typeof(byte))
            Unsafe.As<TChar, byte>(ref Unsafe.Add(ref MemoryMarshal.GetReference(text), index)) = character;
        else
            Unsafe.As<TChar, ushort>(ref Unsafe.Add(ref MemoryMarshal.GetReference(text), index)) = character;
    }

    [MethodImpl(AggressiveInlining)]
    public static ReadOnlySpan<T> Slice<T>(ReadOnlySpan<T> span, nuint start, nuint length)
    {
        AssertInside(span, start, length);
#if NET
        return MemoryMarshal.CreateReadOnlySpan(ref Unsafe.Add(ref MemoryMarshal.GetReference(span), start), (int)length);
#else
        return span.Slice((int)start, (int)length);
#endif
    }

    [MethodImpl(AggressiveInlining)]
    public static Span<T> Slice<T>(Span<T> span, nuint start, nuint length)
    {
        AssertInside<T>(span, start, length);
#if NET
        return MemoryMarshal.CreateSpan(ref Unsafe.Add(ref MemoryMarshal.GetReference(span), start), (int)length);
#else
        return span.Slice((int)start, (int)length);
#endif
    }

    [MethodImpl(AggressiveInlining)]
    public static ReadOnlySpan<T> From<T>(ReadOnlySpan<T> span, nuint start) => Slice(span, start, (uint)span.Length - start);

    [MethodImpl(AggressiveInlining)]
    public static Span<T> From<T>(Span<T> span, nuint start) => Slice(span, start, (uint)span.Length - start);

    /// <summary>Whether two spans share memory.</summary>
    public static bool Overlap<TChar>(ReadOnlySpan<byte> bytes, ReadOnlySpan<TChar> text)
        where TChar : unmanaged => !bytes.IsEmpty && !text.IsEmpty && MayOverlap(bytes, text);

    /// <summary>Whether two spans share memory. May also be true when one is empty and lies within the other.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool MayOverlap<TChar>(ReadOnlySpan<byte> bytes, ReadOnlySpan<TChar> text)
        where TChar : unmanaged
    {
        // The distance is in (-textBytes, bytes.Length), moved to start at zero so that one comparison tests both ends.
        nuint reach = ((nuint)(uint)text.Length * (uint)sizeof(TChar)) - 1;
        return (nuint)Distance(bytes, text) + reach < (uint)bytes.Length + reach;
    }

    /// <summary>How many bytes after the start of <paramref name="bytes"/> the text starts.</summary>
    [MethodImpl(AggressiveInlining)]
    public static nint Distance<TChar>(ReadOnlySpan<byte> bytes, ReadOnlySpan<TChar> text) =>
        Unsafe.ByteOffset(ref MemoryMarshal.GetReference(bytes), ref Unsafe.As<TChar, byte>(ref MemoryMarshal.GetReference(text)));

    /// <summary>How many items come before the next aligned address. Only a hint, since the span may move.</summary>
    [MethodImpl(AggressiveInlining)]
    public static nuint CountToAlignment<T>(ReadOnlySpan<T> span, uint alignment)
        where T : unmanaged => (0 - (nuint)Unsafe.AsPointer(ref MemoryMarshal.GetReference(span))) % alignment / (uint)sizeof(T);

    [Conditional("DEBUG")]
    public static void AssertInside<T>(ReadOnlySpan<T> span, nuint index, nuint count) =>
        Debug.Assert(index <= (uint)span.Length && count <= (uint)span.Length - index, "An unchecked access is out of bounds.");
}
