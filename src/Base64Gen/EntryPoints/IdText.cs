using System.ComponentModel;
using Base64Gen.Ids;
using Base64Gen.Kernels;

namespace Base64Gen.CompilerServices;

/// <summary>What the members of an id call. For generated code only.</summary>
/// <typeparam name="TFormat">The generated constants.</typeparam>
/// <typeparam name="TValue"><see cref="Guid"/>, <c>int</c>, <c>long</c>, <c>uint</c> or <c>ulong</c>.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class IdText<TFormat, TValue>
    where TFormat : struct, ITextFormat
    where TValue : unmanaged
{
    /// <summary>Writes the text into a new string.</summary>
    public static string Format(in TValue value) =>
        Layout<TFormat>.MinBody == Layout<TFormat>.MaxBody ? FormatInPlace(value) : FormatAndCopy(value);

    /// <summary>Writes the text, or nothing if there is no room.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool TryFormat(in TValue value, Span<char> destination, out int written)
    {
        written = BodyOf<TFormat, TValue, char>.Write(value, destination);
        return written != 0;
    }

    /// <summary>Writes the text in UTF-8, or nothing if there is no room.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool TryFormat(in TValue value, Span<byte> destination, out int written)
    {
        written = BodyOf<TFormat, TValue, byte>.Write(value, destination);
        return written != 0;
    }

    /// <summary>Reads a text, or throws.</summary>
    public static TValue Parse(ReadOnlySpan<char> text) => ReadOrThrow(text);

    /// <summary>Reads a text in UTF-8, or throws.</summary>
    public static TValue Parse(ReadOnlySpan<byte> text) => ReadOrThrow(text);

    /// <summary>Reads a text, or returns false.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool TryParse(ReadOnlySpan<char> text, out TValue value) => TryRead(text, out value);

    /// <summary>Reads a text in UTF-8, or returns false.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool TryParse(ReadOnlySpan<byte> text, out TValue value) => TryRead(text, out value);

    /// <summary>The first fault in a text.</summary>
    public static DecodeError Validate(ReadOnlySpan<char> text) =>
        IdDiagnosis<TFormat, char>.Of(text, BodyOf<TFormat, TValue, char>.Read(text, out _));

    /// <summary>The first fault in a text in UTF-8.</summary>
    public static DecodeError Validate(ReadOnlySpan<byte> text) =>
        IdDiagnosis<TFormat, byte>.Of(text, BodyOf<TFormat, TValue, byte>.Read(text, out _));

    /// <summary>The string is filled before anyone sees it.</summary>
    private static unsafe string FormatInPlace(in TValue value)
    {
        string text = new('\0', Layout<TFormat>.PrefixLength + Layout<TFormat>.MaxSymbols);
        fixed (char* start = text)
            _ = BodyOf<TFormat, TValue, char>.Write(value, new Span<char>(start, text.Length));
        return text;
    }

    private static string FormatAndCopy(in TValue value)
    {
        Span<char> text = stackalloc char[LayoutLimits.IdLength];
        return text.Slice(0, BodyOf<TFormat, TValue, char>.Write(value, text)).ToString();
    }

    [MethodImpl(AggressiveInlining)]
    private static bool TryRead<TChar>(ReadOnlySpan<TChar> text, out TValue value)
        where TChar : unmanaged
    {
        if (Layout<TFormat>.MayHaveLength(text.Length))
            return !BodyOf<TFormat, TValue, TChar>.Read(text, out value).Exists;

        value = default;
        return false;
    }

    [MethodImpl(AggressiveInlining)]
    private static TValue ReadOrThrow<TChar>(ReadOnlySpan<TChar> text)
        where TChar : unmanaged
    {
        Fault fault = BodyOf<TFormat, TValue, TChar>.Read(text, out TValue value);
        if (fault.Exists)
            throw new DecodeException(IdDiagnosis<TFormat, TChar>.Of(text, fault));
        return value;
    }
}
