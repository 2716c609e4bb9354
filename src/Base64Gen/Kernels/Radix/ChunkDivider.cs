using Base64Gen.CompilerServices;

namespace Base64Gen.Kernels.Radix;

/// <summary>
/// Builds a number's chunks from its bytes. Each step multiplies the number by 2^56 and adds the next bytes. The carry out of a chunk
/// is only estimated, from that chunk alone, so no chunk waits for its neighbour. The estimate is never too high, and the remainder
/// stays below 2^64 (<c>RadixPlanner</c> checks this). One exact pass at the end moves the remaining carries.
/// </summary>
internal readonly struct ChunkDivider<TAlphabet>
    where TAlphabet : struct, IAlphabet
{
    /// <summary>The bytes taken in at a time. A chunk's range is above 2^56, so each step adds at most one chunk.</summary>
    public const uint StepBytes = 7;

    public const ulong StepMask = (1ul << StepBits) - 1;

    private const int StepBits = 8 * (int)StepBytes;

    private readonly ulong _range;
    private readonly ulong _reciprocal;

    [MethodImpl(AggressiveInlining)]
    public ChunkDivider()
    {
        _range = Chunk<TAlphabet>.Range;
        _reciprocal = (Chunk<TAlphabet>.ReciprocalHigh << StepBits) | (Chunk<TAlphabet>.ReciprocalLow >> (64 - StepBits));
    }

    /// <summary>The three chunks of a number of 128 bits, the most significant first. The steps take 2 bytes, then 7, then 7.</summary>
    [MethodImpl(AggressiveInlining)]
    public (ulong First, ulong Middle, ulong Last) Split(ulong high, ulong low)
    {
        ulong last = high >> 48;
        ulong middle = TakeIn(ref last, ((high << 8) | (low >> StepBits)) & StepMask);
        ulong first = TakeIn(ref middle, TakeIn(ref last, low & StepMask));
        first += Settle(ref middle, Settle(ref last, 0));
        return (first, middle, last);
    }

    /// <summary>Takes one step for one chunk, and returns the carry for the next higher chunk.</summary>
    [MethodImpl(AggressiveInlining)]
    public ulong TakeIn(ref ulong chunk, ulong carry)
    {
        ulong quotient = Limbs.MultiplyHigh(_reciprocal, chunk);
        chunk = (chunk << StepBits) + carry - (quotient * _range);
        return quotient;
    }

    /// <summary>Brings a chunk into its range, and returns the carry for the next higher chunk.</summary>
    [MethodImpl(AggressiveInlining)]
    public ulong Settle(ref ulong chunk, ulong carry)
    {
        ulong sum = chunk + carry;
        ulong excess = sum / Chunk<TAlphabet>.Range;
        chunk = sum - (excess * _range);
        return excess;
    }
}
