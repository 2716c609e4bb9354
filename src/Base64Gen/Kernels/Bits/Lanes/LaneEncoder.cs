using System.Numerics;
using System.Runtime.Intrinsics;
using Base64Gen.CompilerServices;
using Base64Gen.Kernels.Simd;
using Layout = Base64Gen.CompilerServices.PlanLayout.Bits;

namespace Base64Gen.Kernels.Bits;

/// <summary>The AVX2, SSSE3 and Arm64 encoder: 16 symbols a lane. Positions count groups.</summary>
internal static class LaneEncoder<TAlphabet, TChar>
    where TAlphabet : struct, IAlphabet
    where TChar : unmanaged
{
    private static uint LaneGroups { [MethodImpl(AggressiveInlining)] get => Lane.Size / Rules<TAlphabet>.GroupSymbols; }

    private static uint LaneBytes { [MethodImpl(AggressiveInlining)] get => 2 * (uint)Rules<TAlphabet>.Bits; }

    /// <summary>What a lane holds besides its own bytes, in every byte of a word.</summary>
    private static ulong Slack { [MethodImpl(AggressiveInlining)] get => (Lane.Size - LaneBytes) * 0x0101010101010101ul; }

    /// <summary>Encodes the groups from <paramref name="done"/> on; there is at least a lane of groups in all.</summary>
    /// <remarks>Lanes that would pass the end are moved back to overlap the ones before them.</remarks>
    [MethodImpl(AggressiveInlining)]
    public static void EncodeEdge(ReadOnlySpan<byte> source, Span<TChar> symbols, nuint done, nuint groups)
    {
        nuint lastLane = groups - LaneGroups;
        do
        {
            nuint first = Math.Min(done, lastLane), second = Math.Min(done + LaneGroups, lastLane);
            Vector<byte> bytes = Lane.Join(LoadExact(source, first), LoadExact(source, second));
            Vector<byte> text = ToSymbols(bytes, Lane.Repeat(Vector128.Create(0, Slack).AsByte()));
            LaneText<TAlphabet, TChar>.Store(text, symbols, first * Rules<TAlphabet>.GroupSymbols, second * Rules<TAlphabet>.GroupSymbols);
            done += Lane.PerVector * LaneGroups;
        }
        while (done < groups);
    }

    /// <summary>Encodes a source of several vectors but for its last few groups, and returns the groups done.</summary>
    [MethodImpl(NoInlining | Jit.Optimize)]
    public static nuint EncodeBulk(ReadOnlySpan<byte> source, Span<TChar> symbols)
    {
        nuint vectorBytes = Lane.PerVector * LaneBytes, vectorSymbols = (uint)Vector<byte>.Count;
        EncodeEdge(source, symbols, 0, Lane.PerVector * LaneGroups);

        // One load fills two lanes if it starts early:  [ slack | first lane's bytes ][ second lane's bytes | slack ]
        nuint lead = Vector<byte>.Count == 32 ? Lane.Size - LaneBytes : 0;
        Vector<byte> displacement = Vector<byte>.Count == 32 ? Vector256.Create(Slack, Slack, 0, 0).AsByte().AsVector() : default;
        nuint read = vectorBytes - lead, written = vectorSymbols, twoLoadReach = vectorBytes + vectorSymbols;
        for (; read + twoLoadReach <= (uint)source.Length; read += 2 * vectorBytes, written += 2 * vectorSymbols)
        {
            Vector<byte> first = Unchecked.Read<byte, Vector<byte>>(source, read);
            Vector<byte> second = Unchecked.Read<byte, Vector<byte>>(source, read + vectorBytes);
            LaneText<TAlphabet, TChar>.Store(ToSymbols(first, displacement), symbols, written);
            LaneText<TAlphabet, TChar>.Store(ToSymbols(second, displacement), symbols, written + vectorSymbols);
        }

        return written / Rules<TAlphabet>.GroupSymbols;
    }

    /// <summary>Loads a lane's bytes and no others, as their first 8 and their last 8.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Vector128<byte> LoadExact(ReadOnlySpan<byte> source, nuint group)
    {
        nuint start = group * Rules<TAlphabet>.GroupBytes;
        return Vector128.Create(Unchecked.Read<byte, ulong>(source, start), Unchecked.Read<byte, ulong>(source, start + LaneBytes - 8)).AsByte();
    }

    /// <summary>
    /// Gives each two symbols a 16-bit window of the input, and moves their fields to a byte each by multiplying.
    /// <code>
    /// window        ....uuuuuullllll
    /// high product  ..........uuuuuu
    /// low product   ..llllll........
    /// </code>
    /// <paramref name="displacement"/> says how much later than usual each window's bytes lie in the lane.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    private static Vector<byte> ToSymbols(Vector<byte> bytes, Vector<byte> displacement)
    {
        Vector<ushort> windows = Vector.AsVectorUInt16(Lane.Shuffle(bytes, LaneMapping<TAlphabet>.Table(Layout.Windows) + displacement));
        Vector<ushort> upper = Lane.MultiplyHigh(windows, Vector.AsVectorUInt16(LaneMapping<TAlphabet>.Table(Layout.UpperFactors)));
        Vector<ushort> lower = windows * Vector.AsVectorUInt16(LaneMapping<TAlphabet>.Table(Layout.LowerFactors));
        uint field = Rules<TAlphabet>.Radix - 1;
        Vector<ushort> pairs = (upper & new Vector<ushort>((ushort)field)) | (lower & new Vector<ushort>((ushort)(field << 8)));
        if (Rules<TAlphabet>.Has(AlphabetTraits.LowFirst))
            pairs = (pairs << 8) | (pairs >>> 8);
        return LaneMapping<TAlphabet>.ToSymbols(Vector.AsVectorByte(pairs));
    }
}
