using Base64Gen.CompilerServices;
using Base64Gen.Kernels.Radix;
using Base64Gen.Kernels.Skipping;

namespace Base64Gen.Kernels.Number;

/// <summary>The decoding driver for <see cref="Packing.Number"/>.</summary>
internal static class NumberDecoder<TAlphabet, TChar>
    where TAlphabet : struct, IAlphabet
    where TChar : unmanaged
{
    private const int CompactedChars = 512;

    /// <summary>A text with more digits is too long, whatever they are.</summary>
    public static int MaxDigits { [MethodImpl(AggressiveInlining)] get => (int)Chunk<TAlphabet>.MaxDigits(NumberLimit.MaxBytes); }

    /// <summary>All is read before anything is written, so the spans may overlap.</summary>
    /// <returns>If the text is valid but there is no room, an attempt that stopped at its end.</returns>
    [MethodImpl(NoInlining | Jit.Optimize)]
    public static Attempt Decode(ReadOnlySpan<TChar> text, Span<byte> destination)
    {
        Span<ulong> limbs = stackalloc ulong[NumberLimit.WordsFor(text.Length)];
        int length = Convert(text, limbs, out int count);
        if ((uint)length > (uint)destination.Length)
            return Attempt.StoppedAt(length < 0 ? 0 : text.Length, 0);
        Limbs.WriteBytes(limbs.Slice(0, count), destination.Slice(0, length));
        return Attempt.Done(length);
    }

    /// <summary>Returns null if the text is not valid. <see cref="Refuse"/> then says why.</summary>
    [MethodImpl(NoInlining | Jit.Optimize)]
    public static byte[]? DecodeToArray(ReadOnlySpan<TChar> text)
    {
        Span<ulong> limbs = stackalloc ulong[NumberLimit.WordsFor(text.Length)];
        int length = Convert(text, limbs, out int count);
        if (length < 0)
            return null;
        byte[] bytes = length == 0 ? [] : new byte[length];
        Limbs.WriteBytes(limbs.Slice(0, count), bytes);
        return bytes;
    }

    /// <summary>Gives the outcome that decoding would have, given room.</summary>
    [MethodImpl(NoInlining | Jit.Optimize)]
    public static Outcome Measure(ReadOnlySpan<TChar> text)
    {
        Span<ulong> limbs = stackalloc ulong[NumberLimit.WordsFor(text.Length)];
        int length = Convert(text, limbs, out _);
        return length < 0 ? Refuse(text) : new Outcome(OperationStatus.Done, text.Length, length);
    }

    /// <summary>Why a call consumed nothing: <see cref="Decode"/> failed, or the call is not final and waits for the rest.</summary>
    public static Outcome Explain(ReadOnlySpan<TChar> text, Attempt attempt, bool isFinal)
    {
        if (isFinal && attempt.Read < text.Length)
            return Refuse(text);

        Fault fault = isFinal ? default : FindFault(text);
        return fault.Exists ? Outcome.Invalid(fault) : Outcome.Untouched(text.IsEmpty, isFinal);
    }

    /// <summary>
    /// Leaves the number in <paramref name="limbs"/>. Returns its length in bytes, plus one for each leading zero, or -1.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static int Convert(ReadOnlySpan<TChar> text, Span<ulong> limbs, out int count)
    {
        nuint used = 0;
        if (text.Length > MaxDigits || !RadixDecoder<TAlphabet, TChar>.TryAppend(text, limbs, ref used))
        {
            count = Alphabet<TAlphabet>.Has(AlphabetTraits.Skips) ? ConvertSkipping(text, limbs) : -1;
            if (count < 0)
                return -1;
        }
        else
        {
            count = (int)used;
        }

        int length = Limbs.ByteCount(limbs.Slice(0, count));
        int next = Scan<TAlphabet, TChar>.Next(text, 0);
        for (; next < text.Length && Scan<TAlphabet, TChar>.ValueAt(text, next) == 0; length++)
            next = Scan<TAlphabet, TChar>.Next(text, next + 1);
        return length <= NumberLimit.MaxBytes ? length : -1;
    }

    /// <summary>Returns the count of limbs, or -1.</summary>
    [MethodImpl(NoInlining)]
    private static int ConvertSkipping(ReadOnlySpan<TChar> text, Span<ulong> limbs)
    {
        Span<byte> buffer = stackalloc byte[CompactedChars + Compactor<TAlphabet, TChar>.BufferMargin];
        nuint count = 0;
        for (int digits = 0; !text.IsEmpty;)
        {
            int taken = Math.Min(text.Length, CompactedChars);
            int kept = Compactor<TAlphabet, TChar>.Compact(text.Slice(0, taken), buffer);
            digits += kept;
            if (digits > MaxDigits || (kept > 0 && !RadixDecoder<TAlphabet, byte>.TryAppend(buffer.Slice(0, kept), limbs, ref count)))
                return -1;
            text = text.Slice(taken);
        }

        return (int)count;
    }

    /// <summary>Says why <see cref="Convert"/> failed: a bad character, or else a number that is too large.</summary>
    [MethodImpl(NoInlining)]
    public static Outcome Refuse(ReadOnlySpan<TChar> text) =>
        Outcome.Invalid(FindFault(text) is { Exists: true } fault ? fault : new Fault(DecodeErrorKind.TooLong, 0));

    private static Fault FindFault(ReadOnlySpan<TChar> text)
    {
        int digits = 0;
        for (int i = Scan<TAlphabet, TChar>.Next(text, 0); i < text.Length; i = Scan<TAlphabet, TChar>.Next(text, i + 1))
        {
            if (Scan<TAlphabet, TChar>.ValueAt(text, i) >= Marker.First)
                return new Fault(DecodeErrorKind.InvalidSymbol, i);
            if (++digits > MaxDigits)
                return new Fault(DecodeErrorKind.TooLong, 0);
        }

        return default;
    }
}
