using System.Numerics;
using System.Runtime.Intrinsics;
using Base64Gen.CompilerServices;
using Base64Gen.Kernels.Simd;
using Layout = Base64Gen.CompilerServices.PlanLayout.Bits;

namespace Base64Gen.Kernels.Bits;

/// <summary>The AVX2, SSSE3, Arm64 and WebAssembly encoder: 16 symbols a lane.</summary>
internal static class VectorEncoder<TAlphabet, TChar>
    where TAlphabet : struct, IAlphabet
    where TChar : unmanaged
{
    public static uint LaneBytes { [MethodImpl(AggressiveInlining)] get => 2 * (uint)Alphabet<TAlphabet>.Bits; }

    /// <summary>From this many bytes on, the long loop repays the call to it.</summary>
    public static uint LongFrom { [MethodImpl(AggressiveInlining)] get => 3 * (uint)Vector<byte>.Count; }

    /// <summary>What a lane holds besides its own bytes, in every byte of a word.</summary>
    private static ulong Slack { [MethodImpl(AggressiveInlining)] get => (VectorOps.LaneSize - LaneBytes) * 0x0101010101010101ul; }

    /// <summary>Encodes at least a lane of groups, and a short group after them.</summary>
    /// <remarks>The last vector is moved back to overlap the one before it; if it is the only one, its lanes overlap.</remarks>
    [MethodImpl(AggressiveInlining)]
    public static void EncodeShort(ReadOnlySpan<byte> source, Span<TChar> symbols)
    {
        nuint groupBytes = Alphabet<TAlphabet>.GroupBytes;
        nuint groupSymbols = Alphabet<TAlphabet>.GroupSymbols;
        nuint laneGroups = VectorOps.LaneSize / groupSymbols;
        nuint groups = (uint)source.Length / (uint)groupBytes;
        nuint laneGap = VectorOps.LaneGap(groups, laneGroups);
        nuint lastStart = groups - laneGroups - laneGap;
        for (nuint start = 0; ; start = VectorOps.NextStart(start, laneGroups, lastStart))
        {
            Vector<byte> bytes = VectorOps.Join(LoadExact(source, start * groupBytes), LoadExact(source, (start + laneGap) * groupBytes));
            Vector<byte> windows = VectorMapping<TAlphabet>.Table(Layout.Windows) + VectorOps.Repeat(Vector128.Create(0, Slack).AsByte());
            Vector<byte> text = VectorFields<TAlphabet>.ToSymbols(bytes, windows);
            VectorText<TAlphabet, TChar>.Store(text, symbols, start * groupSymbols, (start + laneGap) * groupSymbols);
            if (start == lastStart)
                break;
        }

        if (groups * groupBytes < (uint)source.Length)
            ScalarBits<TAlphabet, TChar>.EncodeLastGroup(source, groups * groupBytes, symbols, groups * groupSymbols);
    }

    /// <summary>Encodes at least <see cref="LongFrom"/> bytes.</summary>
    [MethodImpl(NoInlining | Jit.Optimize)]
    public static void EncodeLong(ReadOnlySpan<byte> source, Span<TChar> symbols)
    {
        nuint laneBytes = LaneBytes;
        nuint vectorBytes = VectorOps.Lanes * laneBytes;
        nuint vectorSymbols = (uint)Vector<byte>.Count;
        nuint read = 0;
        nuint written = 0;
        Vector<byte> windows = VectorMapping<TAlphabet>.Table(Layout.Windows);
        nuint lead = 0;
        if (Vector<byte>.Count == 32)
        {
            // One load fills two lanes if it starts early:  [ slack | first lane's bytes ][ second lane's bytes | slack ]
            // Nothing stands before the first lane, so it goes alone.
            Vector<byte> firstLane = VectorOps.Repeat(Unchecked.Read<byte, Vector128<byte>>(source, 0));
            Vector<byte> text = VectorFields<TAlphabet>.ToSymbols(firstLane, windows);
            VectorText<TAlphabet, TChar>.Store(text, symbols, 0, 0);
            windows += Vector256.Create(Slack, Slack, 0, 0).AsByte().AsVector();
            lead = VectorOps.LaneSize - laneBytes;
            read = laneBytes - lead;
            written = VectorOps.LaneSize;
        }

        // The loop leaves at least a lane, which the end needs.
        nuint lastPair = (uint)source.Length - (2 * vectorBytes) - VectorOps.LaneSize;
        do
        {
            Vector<byte> first = Unchecked.Read<byte, Vector<byte>>(source, read);
            Vector<byte> second = Unchecked.Read<byte, Vector<byte>>(source, read + vectorBytes);
            VectorText<TAlphabet, TChar>.Store(VectorFields<TAlphabet>.ToSymbols(first, windows), symbols, written);
            VectorText<TAlphabet, TChar>.Store(VectorFields<TAlphabet>.ToSymbols(second, windows), symbols, written + vectorSymbols);
            read += 2 * vectorBytes;
            written += 2 * vectorSymbols;
        }
        while (read <= lastPair);

        EncodeEnd(source, read + lead, symbols, written);
    }

    /// <summary>A method of its own, as the JIT inlines only so much into one.</summary>
    [MethodImpl(NoInlining | Jit.Optimize)]
    private static void EncodeEnd(ReadOnlySpan<byte> source, nuint read, Span<TChar> symbols, nuint written) =>
        EncodeShort(Unchecked.From(source, read), Unchecked.From(symbols, written));

    /// <summary>Loads a lane's bytes and no others, as their first 8 and their last 8.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Vector128<byte> LoadExact(ReadOnlySpan<byte> source, nuint start) =>
        Vector128.Create(Unchecked.Read<byte, ulong>(source, start), Unchecked.Read<byte, ulong>(source, start + LaneBytes - 8)).AsByte();
}
