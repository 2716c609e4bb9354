using System.ComponentModel;
using Base64Gen.Ids;
using Base64Gen.Kernels;

namespace Base64Gen.CompilerServices;

/// <summary>What an <c>[EncodedBytes]</c> type calls to write and read its text. For generated code only.</summary>
/// <typeparam name="TFormat">The generated constants.</typeparam>
/// <typeparam name="TValue">The type itself.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class BytesText<TFormat, TValue>
    where TFormat : struct, IBytesFormat
    where TValue : struct, IEncodedBytes
{
    /// <summary>No padding is as long as a group, and no group is longer than this.</summary>
    private const int LongestGroup = 8;

    /// <summary>Writes the text into a new string.</summary>
    public static string Format(in TValue value)
    {
        if (default(TFormat).GroupLength > 0)
            return FormatInGroups(value);
        return Alphabet<TFormat>.IsNumber ? FormatAndCopy(value) : FormatInPlace(value);
    }

    /// <summary>Writes the text, or nothing if there is no room.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool TryFormat(in TValue value, Span<char> destination, out int written) =>
        (written = BytesOf<TFormat, TValue, char>.Write(value, destination)) != 0;

    /// <summary>Writes the text in UTF-8, or nothing if there is no room.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool TryFormat(in TValue value, Span<byte> destination, out int written) =>
        (written = BytesOf<TFormat, TValue, byte>.Write(value, destination)) != 0;

    /// <summary>Reads a text, or throws.</summary>
    public static TValue Parse(ReadOnlySpan<char> text) =>
        TryParse(text, out TValue value) ? value : throw new DecodeException(Validate(text));

    /// <summary>Reads a text in UTF-8, or throws.</summary>
    public static TValue Parse(ReadOnlySpan<byte> text) =>
        TryParse(text, out TValue value) ? value : throw new DecodeException(Validate(text));

    /// <summary>Reads a text, or returns false.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool TryParse(ReadOnlySpan<char> text, out TValue value) => TryRead(text, out value);

    /// <summary>Reads a text in UTF-8, or returns false.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool TryParse(ReadOnlySpan<byte> text, out TValue value) => TryRead(text, out value);

    /// <summary>The first fault in a text.</summary>
    public static DecodeError Validate(ReadOnlySpan<char> text) => Diagnose(text);

    /// <summary>The first fault in a text in UTF-8.</summary>
    public static DecodeError Validate(ReadOnlySpan<byte> text) => Diagnose(text);

    /// <summary>The string is filled before anyone sees it.</summary>
    private static unsafe string FormatInPlace(in TValue value)
    {
        string text = new('\0', BytesOf<TFormat, TValue, char>.UngroupedLength);
        fixed (char* start = text)
            _ = BytesOf<TFormat, TValue, char>.WriteUngrouped(value, new Span<char>(start, text.Length));
        return text;
    }

    private static string FormatAndCopy(in TValue value)
    {
        Span<char> text = stackalloc char[BytesOf<TFormat, TValue, char>.UngroupedLength];
        return text.Slice(0, BytesOf<TFormat, TValue, char>.WriteUngrouped(value, text)).ToString();
    }

    private static string FormatInGroups(in TValue value)
    {
        Span<byte> text = stackalloc byte[BytesOf<TFormat, TValue, byte>.UngroupedLength];
        int length = BytesOf<TFormat, TValue, byte>.WriteUngrouped(value, text);
        return GroupedText<TFormat>.Write(text.Slice(0, length).Slice(Layout<TFormat>.PrefixLength));
    }

    [MethodImpl(AggressiveInlining)]
    private static bool TryRead<TChar>(ReadOnlySpan<TChar> text, out TValue value)
        where TChar : unmanaged
    {
        if (Layout<TFormat>.MayHaveLength(text.Length - LongestGroup))
            return !BytesOf<TFormat, TValue, TChar>.Read(text, out value).Exists;

        value = default;
        return false;
    }

    private static DecodeError Diagnose<TChar>(ReadOnlySpan<TChar> text)
        where TChar : unmanaged
    {
        Fault fault = BytesOf<TFormat, TValue, TChar>.Read(text, out _);
        return BytesDiagnosis<TFormat, TChar>.Of(text, fault);
    }
}
