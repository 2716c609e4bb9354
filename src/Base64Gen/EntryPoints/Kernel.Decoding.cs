using Base64Gen.Errors;
using Base64Gen.Kernels;
using Base64Gen.Kernels.Bits;
using Base64Gen.Kernels.Groups;
using Base64Gen.Kernels.Number;

namespace Base64Gen.CompilerServices;

public static partial class Kernel<TAlphabet, TChar>
{
    /// <summary>Decodes as much as can be, and says why it stopped.</summary>
    [MethodImpl(AggressiveInlining)]
    public static OperationStatus Decode(ReadOnlySpan<TChar> source, Span<byte> destination, out int consumed, out int written, bool isFinalBlock)
    {
        int length = isFinalBlock ? DecodeWhole(source, destination) : ~0;
        if (length >= 0)
        {
            consumed = source.Length;
            written = length;
            return OperationStatus.Done;
        }

        Outcome outcome = DecodeRest(source, destination, ~length, isFinalBlock);
        consumed = outcome.Consumed;
        written = outcome.Written;
        return outcome.Status;
    }

    /// <summary>Decodes all of the source, or returns false.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool TryDecode(ReadOnlySpan<TChar> source, Span<byte> destination, out int written)
    {
        int length = DecodeWhole(source, destination);
        if (length < 0)
            length = TryDecodeRest(source, destination, ~length);
        written = Math.Max(length, 0);
        return length >= 0;
    }

    /// <summary>Decodes all of the source, or throws.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int Decode(ReadOnlySpan<TChar> source, Span<byte> destination)
    {
        int length = DecodeWhole(source, destination);
        return length >= 0 ? length : DecodeRestOrThrow(source, destination, ~length);
    }

    /// <summary>Decodes into a new array.</summary>
    public static byte[] Decode(ReadOnlySpan<TChar> source)
    {
        if (Alphabet<TAlphabet>.IsNumber)
            return NumberDecoder<TAlphabet, TChar>.DecodeToArray(source) ?? throw new DecodeException(Validate(source));

        // Where nothing is skipped, the ending alone gives the length.
        int length = Alphabet<TAlphabet>.Has(AlphabetTraits.Skips) ? -1 : GroupDecoder<TAlphabet, TChar>.ExpectedLength(source);
        if (length < 0 && !IsValid(source, out length))
            throw new DecodeException(Validate(source));

        byte[] bytes = length == 0 ? [] : new byte[length];
        Decode(source, bytes);
        return bytes;
    }

    /// <summary>Whether the text is valid, and its decoded length if so.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool IsValid(ReadOnlySpan<TChar> source, out int decodedLength)
    {
        int length = MeasureWhole(source);
        if (length < 0)
            length = MeasureRest(source, ~length) is { Fault.Exists: false } outcome ? outcome.Written : -1;
        decodedLength = Math.Max(length, 0);
        return length >= 0;
    }

    /// <summary>The first fault in the text, if any.</summary>
    public static DecodeError Validate(ReadOnlySpan<TChar> source) =>
        FindFault(source) is { Exists: true } fault ? Diagnosis<TAlphabet, TChar>.Of(source, fault) : default;

    /// <summary>Decodes from <paramref name="read"/> on, by the full rules.</summary>
    [MethodImpl(NoInlining)]
    internal static Outcome DecodeRest(ReadOnlySpan<TChar> source, Span<byte> destination, int read, bool isFinal)
    {
        if (Alphabet<TAlphabet>.IsNumber)
            return NumberDecoder<TAlphabet, TChar>.Explain(source, isFinal);
        if (!Overlap(destination, source))
            return GroupDecoder<TAlphabet, TChar>.Decode(source, destination, read, isFinal);
        return OvertakesSource(source, destination) ? throw Failure.Overlap() : ScratchDecoder<TAlphabet, TChar>.DecodeOverlapping(source, destination, isFinal);
    }

    /// <summary>The bytes written, or the complement of the index that <see cref="DecodeRest"/> goes on from.</summary>
    [MethodImpl(AggressiveInlining)]
    private static int DecodeWhole(ReadOnlySpan<TChar> source, Span<byte> destination) => Alphabet<TAlphabet>.IsNumber
        ? NumberDecoder<TAlphabet, TChar>.Decode(source, destination)
        : GroupDecoder<TAlphabet, TChar>.DecodeWhole(source, destination);

    [MethodImpl(NoInlining)]
    private static int TryDecodeRest(ReadOnlySpan<TChar> source, Span<byte> destination, int read) =>
        !Alphabet<TAlphabet>.IsNumber && !OvertakesSource(source, destination) && DecodeRest(source, destination, read, isFinal: true) is { Status: OperationStatus.Done } outcome
            ? outcome.Written
            : -1;

    [MethodImpl(NoInlining)]
    private static int DecodeRestOrThrow(ReadOnlySpan<TChar> source, Span<byte> destination, int read)
    {
        Outcome outcome = DecodeRest(source, destination, read, isFinal: true);
        if (outcome.Status == OperationStatus.Done)
            return outcome.Written;

        // Bad text is reported before a short destination, so that the verdict does not depend on the room.
        Fault fault = outcome.Fault.Exists ? outcome.Fault : MeasureRest(source.Slice(outcome.Consumed), 0).After(outcome.Consumed, 0).Fault;
        throw fault.Exists ? new DecodeException(Diagnosis<TAlphabet, TChar>.Of(source, fault)) : Failure.ShortDestination();
    }

    private static bool OvertakesSource(ReadOnlySpan<TChar> source, ReadOnlySpan<byte> destination) =>
        Overlap(destination, source) && Unchecked.Distance(destination, source) < 0;

    private static Fault FindFault(ReadOnlySpan<TChar> source)
    {
        int length = MeasureWhole(source);
        return length >= 0 ? default : MeasureRest(source, ~length).Fault;
    }

    /// <summary>The decoded length, or the complement of the index that <see cref="MeasureRest"/> goes on from.</summary>
    [MethodImpl(AggressiveInlining)]
    private static int MeasureWhole(ReadOnlySpan<TChar> source) => Alphabet<TAlphabet>.IsBits ? BitsDriver<TAlphabet, TChar>.Measure(source) : ~0;

    [MethodImpl(AggressiveInlining)]
    private static Outcome MeasureRest(ReadOnlySpan<TChar> source, int read) =>
        Alphabet<TAlphabet>.IsNumber ? NumberDecoder<TAlphabet, TChar>.Measure(source) : ScratchDecoder<TAlphabet, TChar>.Measure(source, read);
}
