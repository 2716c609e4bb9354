using Base64Gen.CompilerServices;
using Base64Gen.Kernels.Bits;
using Base64Gen.Kernels.Blocks;
using Base64Gen.Kernels.Skipping;

namespace Base64Gen.Kernels.Groups;

/// <summary>
/// The full rules of decoding for <c>Bits</c> and <c>Blocks</c>. Kernels take the clean runs; the group at which they stop is
/// read here a character at a time, so every tier stops at the same place for the same reason.
/// </summary>
internal static class GroupDecoder<TAlphabet, TChar>
    where TAlphabet : struct, IAlphabet
    where TChar : unmanaged
{
    private static int GroupSymbols { [MethodImpl(AggressiveInlining)] get => (int)Alphabet<TAlphabet>.GroupSymbols; }

    private static int GroupBytes { [MethodImpl(AggressiveInlining)] get => (int)Alphabet<TAlphabet>.GroupBytes; }

    /// <summary>Decodes a text, or the rest of one from the start of a group.</summary>
    [MethodImpl(NoInlining | Jit.Optimize)]
    public static Outcome Decode(ReadOnlySpan<TChar> text, Span<byte> destination, bool isFinal)
    {
        Span<byte> group = stackalloc byte[GroupSymbols];
        int read = 0;
        int written = 0;
        while (true)
        {
            if (Alphabet<TAlphabet>.Has(AlphabetTraits.Skips))
                DecodeSkipping(text, destination, ref read, ref written);
            else
                read += GroupRun<TAlphabet, TChar>.DecodeGroups(text.Slice(read), destination, ref written);

            read = Scan<TAlphabet, TChar>.Next(text, read);
            if (read == text.Length)
                return new Outcome(OperationStatus.Done, read, written);

            uint symbols = Gather(text, read, group, out int stop);
            if (symbols < GroupSymbols || !HasLookahead(text, stop))
            {
                Fault fault = GroupDriver<TAlphabet, TChar>.ReadEnding(text, stop, ref symbols, isFinal);
                if (fault.Exists)
                    return Outcome.Invalid(fault, read, written);
                if (!isFinal)
                    return new Outcome(OperationStatus.NeedMoreData, read, written);
                stop = text.Length;
            }

            int bytes = GroupDriver<TAlphabet, TChar>.ByteCount((int)symbols);
            if (bytes > destination.Length - written)
                return new Outcome(OperationStatus.DestinationTooSmall, read, written);
            ReadOnlySpan<byte> gathered = group.Slice(0, (int)symbols);
            if (GroupDriver<TAlphabet, byte>.DecodeScalar(gathered, destination.Slice(written, bytes)) == 0)
                return Outcome.Invalid(BlocksEnding<TAlphabet, TChar>.Refusal(text, read, gathered), read, written);

            read = stop;
            written += bytes;
            if (read == text.Length)
                return new Outcome(OperationStatus.Done, read, written);
        }
    }

    /// <summary>Decodes whole groups among skipped characters for as long as that makes headway.</summary>
    [MethodImpl(NoInlining | Jit.Optimize)]
    private static void DecodeSkipping(ReadOnlySpan<TChar> text, Span<byte> destination, ref int read, ref int written)
    {
        Span<byte> buffer = stackalloc byte[Compactor<TAlphabet, TChar>.PieceLength + Compactor<TAlphabet, TChar>.BufferMargin];
        while (read < text.Length)
        {
            // Compacting more than there is room for would be done again by the next call. The allowance covers line breaks.
            long roomSymbols = (long)((destination.Length - written) / GroupBytes) * GroupSymbols;
            long skipAllowance = roomSymbols / 8;
            int piece = Math.Min(text.Length - read, Compactor<TAlphabet, TChar>.PieceLength);
            int taken = (int)Math.Min(piece, roomSymbols + skipAllowance + GroupRun<TAlphabet, TChar>.Lookahead);
            int kept = Compactor<TAlphabet, TChar>.Compact(text.Slice(read, taken), buffer);
            int done = GroupRun<TAlphabet, byte>.DecodeGroups(buffer.Slice(0, kept), destination, ref written);
            if (done == 0 && kept > 0)
                return;

            read += taken;
            bool wasLast = read == text.Length;
            for (int unused = kept - done; unused > 0; unused--)
                read = Scan<TAlphabet, TChar>.Previous(text, read);
            if (wasLast || taken == 0)
                return;
        }
    }

    /// <summary>Collects up to a group of symbols; <paramref name="stop"/> is the next character that is not skipped.</summary>
    [MethodImpl(AggressiveInlining)]
    private static uint Gather(ReadOnlySpan<TChar> text, int start, Span<byte> group, out int stop)
    {
        uint count = 0;
        for (stop = start; count < GroupSymbols && stop < text.Length; count++)
        {
            if (Scan<TAlphabet, TChar>.ValueAt(text, stop) >= Marker.First)
                break;
            group[(int)count] = (byte)Unchecked.ReadChar(text, (uint)stop);
            stop = Scan<TAlphabet, TChar>.Next(text, stop + 1);
        }

        return count;
    }

    /// <summary>Whether a count digit is sure not to come next: more follows, or the next character cannot be one.</summary>
    [MethodImpl(AggressiveInlining)]
    private static bool HasLookahead(ReadOnlySpan<TChar> text, int stop)
    {
        if (GroupRun<TAlphabet, TChar>.Lookahead == 0)
            return true;
        if (stop == text.Length)
            return false;
        return Scan<TAlphabet, TChar>.Next(text, stop + 1) < text.Length || !BitsEnding<TAlphabet, TChar>.CanBeLast(text, stop);
    }
}
