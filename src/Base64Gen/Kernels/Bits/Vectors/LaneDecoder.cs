using System.Numerics;
using System.Runtime.Intrinsics;
using Base64Gen.CompilerServices;
using Base64Gen.Kernels.Simd;

namespace Base64Gen.Kernels.Bits;

/// <summary>One step of decoding, with its tables: the 16 symbols in each lane become 8, 10 or 12 bytes at its start.</summary>
internal readonly struct LaneDecoder<TAlphabet, TChar>
    where TAlphabet : struct, IAlphabet
    where TChar : unmanaged
{
    public readonly ValueMap<TAlphabet> Map;

    private readonly Vector<byte> _gather;

    [MethodImpl(AggressiveInlining)]
    public LaneDecoder(Hold hold)
    {
        Map = new ValueMap<TAlphabet>(hold);
        _gather = Tables<TAlphabet>.Planned(PlanLayout.Bits.Gather);
    }

    [MethodImpl(AggressiveInlining)]
    public Vector<byte> Pack(Vector<byte> values) => VectorFields<TAlphabet>.Pack(values, _gather);

    [MethodImpl(AggressiveInlining)]
    public Vector<byte> ToBytes(Vector<byte> text, out Vector<byte> faults) => Pack(Map.ToValues(text, out faults));

    /// <summary>Writes a vector's bytes and no others, or nothing if a character is no symbol.</summary>
    [MethodImpl(AggressiveInlining)]
    public bool TryDecodeVector(ReadOnlySpan<TChar> symbols, nuint read, Span<byte> destination, nuint written)
    {
        Vector<byte> bytes = ToBytes(VectorText<TAlphabet, TChar>.Load(symbols, read), out Vector<byte> faults);
        if (Map.HasFault(faults))
            return false;

        StoreExactly(bytes, destination, written);
        return true;
    }

    /// <summary>Decodes two neighbouring vectors with one test for faults.</summary>
    [MethodImpl(AggressiveInlining)]
    public bool TryReadPair(ReadOnlySpan<TChar> symbols, nuint read, out Vector<byte> first, out Vector<byte> second)
    {
        first = ToBytes(VectorText<TAlphabet, TChar>.Load(symbols, read), out Vector<byte> faults);
        second = ToBytes(VectorText<TAlphabet, TChar>.Load(symbols, read + (uint)Vector<byte>.Count), out Vector<byte> moreFaults);
        return !Map.HasFault(ValueMap<TAlphabet>.Merge(faults, moreFaults));
    }

    /// <summary>Stores whole lanes. The caller must cover the last one's excess, which is at most 8 bytes.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void StoreWithExcess(Vector<byte> bytes, Span<byte> destination, nuint written) =>
        VectorText<TAlphabet, byte>.Store(bytes, destination, written, written + Lane<TAlphabet>.Bytes);

    [MethodImpl(AggressiveInlining)]
    public static void StoreExactly(Vector<byte> bytes, Span<byte> destination, nuint written)
    {
        uint laneBytes = Lane<TAlphabet>.Bytes;
        if (Vector<byte>.Count == 32)
            Unchecked.Write(destination, written, bytes.AsVector128());
        VectorOps.StoreStart(VectorOps.LastLane(bytes), destination, written + (Vector<byte>.Count == 32 ? laneBytes : 0), laneBytes);
    }
}
