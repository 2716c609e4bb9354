using System.ComponentModel;
using Base64Gen.Errors;
using Base64Gen.Kernels;
using Base64Gen.Kernels.Routing;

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
    public static OperationStatus Encode(
        ReadOnlySpan<byte> source, Span<TChar> destination, out int consumed, out int written, bool isFinalBlock)
    {
        int length = isFinalBlock ? FastPath<TAlphabet, TChar>.Encode(source, destination) : -1;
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
        int length = FastPath<TAlphabet, TChar>.Encode(source, destination);
        written = Math.Max(length, 0);
        return length >= 0;
    }

    /// <summary>Encodes all of the source, or throws.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int Encode(ReadOnlySpan<byte> source, Span<TChar> destination)
    {
        int length = FastPath<TAlphabet, TChar>.Encode(source, destination);
        if (length < 0)
            throw EncodingRefusal(source, destination) ?? Failure.ShortDestination();
        return length;
    }

    /// <summary>Encodes into a new array.</summary>
    public static TChar[] Encode(ReadOnlySpan<byte> source) => NewResult<TAlphabet, TChar>.EncodeToArray(source) ?? throw TooLong(source);

    [MethodImpl(NoInlining)]
    internal static ArgumentException TooLong(ReadOnlySpan<byte> source) =>
        EncodingRefusal(source, default) ?? Failure.TextTooLong(nameof(source));

    [MethodImpl(NoInlining)]
    private static Outcome EncodePart(ReadOnlySpan<byte> source, Span<TChar> destination, bool isFinal)
    {
        if (EncodingRefusal(source, destination) is { } refusal)
            throw refusal;
        return FullRules<TAlphabet, TChar>.Encode(source, destination, isFinal);
    }

    [MethodImpl(NoInlining)]
    private static ArgumentException? EncodingRefusal(ReadOnlySpan<byte> source, ReadOnlySpan<TChar> destination)
    {
        if (FullRules<TAlphabet, TChar>.IsPastNumberLimit(source))
            return Failure.PastNumberLimit(nameof(source));
        return FullRules<TAlphabet, TChar>.EncodingOverlaps(source, destination) ? Failure.Overlap() : null;
    }
}
