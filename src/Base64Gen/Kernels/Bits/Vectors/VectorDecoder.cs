using System.Numerics;
using System.Runtime.Intrinsics;
using Base64Gen.CompilerServices;
using Base64Gen.Kernels.Simd;

namespace Base64Gen.Kernels.Bits;

/// <summary>The AVX2, SSSE3, Arm64 and WebAssembly decoder: 16 symbols a lane.</summary>
internal static class VectorDecoder<TAlphabet, TChar>
    where TAlphabet : struct, IAlphabet
    where TChar : unmanaged
{
    /// <summary>From this many symbols on, the long loop repays the call to it.</summary>
    private static uint LongFrom { [MethodImpl(AggressiveInlining)] get => 4 * (uint)Vector<byte>.Count; }

    /// <summary>Decodes at least a lane of groups, and a short group after them.</summary>
    /// <remarks>The last vector is moved back to overlap the one before it; if it is the only one, its lanes overlap.</remarks>
    [MethodImpl(AggressiveInlining)]
    public static nuint DecodeShort(ReadOnlySpan<TChar> symbols, Span<byte> destination)
    {
        nuint groupBytes = Alphabet<TAlphabet>.GroupBytes;
        nuint groupSymbols = Alphabet<TAlphabet>.GroupSymbols;
        nuint laneGroups = VectorOps.LaneSize / groupSymbols;
        nuint length = (uint)symbols.Length;
        nuint groups = length / groupSymbols;
        nuint laneGap = VectorOps.LaneGap(groups, laneGroups);
        nuint lastStart = groups - laneGroups - laneGap;
        for (nuint start = 0; ; start = VectorOps.NextStart(start, laneGroups, lastStart))
        {
            Vector<byte> text = VectorText<TAlphabet, TChar>.Load(symbols, start * groupSymbols, (start + laneGap) * groupSymbols);
            Vector<byte> bytes = ToBytes(text, out Vector<byte> faults);
            if (VectorMapping<TAlphabet>.HasFault(faults))
                return start * groupSymbols;

            VectorOps.StoreStart(bytes.AsVector128(), destination, start * groupBytes, laneGroups * groupBytes);
            if (Vector<byte>.Count == 32)
                VectorOps.StoreStart(VectorOps.LastLane(bytes), destination, (start + laneGap) * groupBytes, laneGroups * groupBytes);
            if (start == lastStart)
                break;
        }

        nuint read = groups * groupSymbols;
        if (read == length || ScalarBits<TAlphabet, TChar>.TryDecodeGroup(symbols, read, length, destination, groups * groupBytes))
            return length;
        return read;
    }

    /// <summary>Decodes at least a lane of groups.</summary>
    [MethodImpl(AggressiveInlining)]
    public static nuint Decode(ReadOnlySpan<TChar> symbols, Span<byte> destination) =>
        symbols.Length < LongFrom ? DecodeEnd(symbols, 0, destination, 0) : DecodeLong(symbols, destination);

    /// <summary>The length of a text of at least a lane if it is all symbols, or else of some whole vectors that are.</summary>
    [MethodImpl(AggressiveInlining)]
    public static nuint CountSymbols(ReadOnlySpan<TChar> text)
    {
        nuint length = (uint)text.Length;
        nuint size = (uint)Vector<byte>.Count;
        nuint read = 0;
        for (; read + (2 * size) < length; read += 2 * size)
        {
            if (!AreSymbols(VectorText<TAlphabet, TChar>.Load(text, read), VectorText<TAlphabet, TChar>.Load(text, read + size)))
                return read;
        }

        nuint laneGap = VectorOps.LaneGap(length, VectorOps.LaneSize);
        nuint lastStart = length - VectorOps.LaneSize - laneGap;
        nuint start = Math.Min(read, lastStart);
        Vector<byte> next = VectorText<TAlphabet, TChar>.Load(text, start, start + laneGap);
        Vector<byte> last = VectorText<TAlphabet, TChar>.Load(text, lastStart, lastStart + laneGap);
        return AreSymbols(next, last) ? length : read;
    }

    /// <summary>Decodes at least <see cref="LongFrom"/> symbols.</summary>
    /// <remarks>A lane is stored whole, and the next covers its excess. What the last one's excess covered is put back.</remarks>
    [MethodImpl(NoInlining | Jit.Optimize)]
    private static nuint DecodeLong(ReadOnlySpan<TChar> symbols, Span<byte> destination)
    {
        nuint laneBytes = 2 * (uint)Alphabet<TAlphabet>.Bits;
        nuint vectorBytes = VectorOps.Lanes * laneBytes;
        nuint vectorSymbols = (uint)Vector<byte>.Count;
        nuint read = 0;
        nuint written = 0;
        ulong covered = Unchecked.Read<byte, ulong>(destination, 0);

        // The loop leaves at least a lane, which the end needs.
        nuint lastPair = (uint)symbols.Length - (2 * vectorSymbols) - VectorOps.LaneSize;
        do
        {
            Vector<byte> first = ToBytes(VectorText<TAlphabet, TChar>.Load(symbols, read), out Vector<byte> firstFaults);
            Vector<byte> second = ToBytes(VectorText<TAlphabet, TChar>.Load(symbols, read + vectorSymbols), out Vector<byte> secondFaults);
            if (VectorMapping<TAlphabet>.HasFault(firstFaults | secondFaults))
                break;

            covered = Unchecked.Read<byte, ulong>(destination, written + (2 * vectorBytes));
            VectorText<TAlphabet, byte>.Store(first, destination, written, written + laneBytes);
            VectorText<TAlphabet, byte>.Store(second, destination, written + vectorBytes, written + vectorBytes + laneBytes);
            read += 2 * vectorSymbols;
            written += 2 * vectorBytes;
        }
        while (read <= lastPair);

        Unchecked.Write(destination, written, covered);
        return DecodeEnd(symbols, read, destination, written);
    }

    /// <summary>A method of its own, as the JIT inlines only so much into one.</summary>
    [MethodImpl(NoInlining | Jit.Optimize)]
    private static nuint DecodeEnd(ReadOnlySpan<TChar> symbols, nuint read, Span<byte> destination, nuint written) =>
        read + DecodeShort(Unchecked.From(symbols, read), Unchecked.From(destination, written));

    /// <summary>Leaves each lane's bytes at its start.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Vector<byte> ToBytes(Vector<byte> text, out Vector<byte> faults) =>
        VectorFields<TAlphabet>.Pack(
            VectorMapping<TAlphabet>.ToValues(text, out faults),
            VectorMapping<TAlphabet>.Table(PlanLayout.Bits.Gather));

    [MethodImpl(AggressiveInlining)]
    private static bool AreSymbols(Vector<byte> first, Vector<byte> second) =>
        (VectorMapping<TAlphabet>.NonSymbols(first) | VectorMapping<TAlphabet>.NonSymbols(second)) == Vector<byte>.Zero;
}
