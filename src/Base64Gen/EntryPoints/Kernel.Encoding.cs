using System.ComponentModel;
using Base64Gen.Errors;
using Base64Gen.Kernels;
using Base64Gen.Kernels.Groups;
using Base64Gen.Kernels.Number;

namespace Base64Gen.CompilerServices;

/// <summary>What generated methods call for UTF-8 or UTF-16 text. For generated code only.</summary>
/// <typeparam name="TAlphabet">The generated constants.</typeparam>
/// <typeparam name="TChar"><see cref="byte"/> or <see cref="char"/>.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public static partial class Kernel<TAlphabet, TChar>
    where TAlphabet : struct, IAlphabet
    where TChar : unmanaged
{
    /// <summary>Encodes as much as can be, and says why it stopped.</summary>
    [MethodImpl(AggressiveInlining)]
    public static OperationStatus Encode(ReadOnlySpan<byte> source, Span<TChar> destination, out int consumed, out int written, bool isFinalBlock)
    {
        int length = isFinalBlock ? EncodeWhole(source, destination) : -1;
        if (length >= 0)
        {
            consumed = source.Length;
            written = length;
            return OperationStatus.Done;
        }

        Outcome outcome = EncodePart(source, destination, isFinalBlock);
        consumed = outcome.Consumed;
        written = outcome.Written;
        return outcome.Status;
    }

    /// <summary>Encodes all of the source, or returns false.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool TryEncode(ReadOnlySpan<byte> source, Span<TChar> destination, out int written)
    {
        int length = EncodeWhole(source, destination);
        written = Math.Max(length, 0);
        return length >= 0;
    }

    /// <summary>Encodes all of the source, or throws.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int Encode(ReadOnlySpan<byte> source, Span<TChar> destination)
    {
        int length = EncodeWhole(source, destination);
        return length >= 0 ? length : throw EncodingRefusal(source, destination) ?? Failure.ShortDestination();
    }

    /// <summary>Encodes into a new array.</summary>
    public static TChar[] Encode(ReadOnlySpan<byte> source)
    {
        if (source.IsEmpty)
            return [];
        if (Alphabet<TAlphabet>.IsNumber)
            return NumberEncoder<TAlphabet, TChar>.EncodeToArray(source) ?? throw Failure.PastNumberLimit(nameof(source));

        var text = new TChar[Kernel<TAlphabet>.EncodedLength(source.Length, nameof(source))];
        EncodeWhole(source, text);
        return text;
    }

    [MethodImpl(AggressiveInlining)]
    private static int EncodeWhole(ReadOnlySpan<byte> source, Span<TChar> destination) => Alphabet<TAlphabet>.IsNumber
        ? NumberEncoder<TAlphabet, TChar>.Encode(source, destination)
        : GroupEncoder<TAlphabet, TChar>.EncodeWhole(source, destination);

    [MethodImpl(NoInlining)]
    private static Outcome EncodePart(ReadOnlySpan<byte> source, Span<TChar> destination, bool isFinal)
    {
        if (EncodingRefusal(source, destination) is { } refusal)
            throw refusal;
        return Alphabet<TAlphabet>.IsNumber ? Outcome.Untouched(source.IsEmpty, isFinal) : GroupEncoder<TAlphabet, TChar>.EncodePart(source, destination, isFinal);
    }

    [MethodImpl(NoInlining)]
    private static ArgumentException? EncodingRefusal(ReadOnlySpan<byte> source, ReadOnlySpan<TChar> destination)
    {
        if (Alphabet<TAlphabet>.IsNumber)
            return source.Length > NumberLimit.MaxBytes ? Failure.PastNumberLimit(nameof(source)) : null;
        return Overlap(source, destination) ? Failure.Overlap() : null;
    }

    private static bool Overlap(ReadOnlySpan<byte> bytes, ReadOnlySpan<TChar> text) =>
        !bytes.IsEmpty && !text.IsEmpty && Unchecked.MayOverlap(bytes, text);
}
