using System.Numerics;
using System.Runtime.Intrinsics;
using Base64Gen.CompilerServices;
using Base64Gen.Kernels.Simd;

namespace Base64Gen.Kernels.Bits;

/// <summary>One step of decoding: the 16 symbols in each lane become 8, 10 or 12 bytes at its start.</summary>
/// <remarks>It is no struct around the map, because the WebAssembly interpreter would copy all of the map's tables in each call.</remarks>
internal static class LaneDecoder<TAlphabet, TChar>
    where TAlphabet : struct, IAlphabet
    where TChar : unmanaged
{
    [MethodImpl(AggressiveInlining)]
    public static Vector<byte> Pack(Vector<byte> values) =>
        VectorFields<TAlphabet>.Pack(values, Tables<TAlphabet>.Planned(PlanLayout.Bits.Gather));

    /// <summary>Writes a vector's bytes and no others, or nothing if a character is no symbol.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool TryDecodeVector(
        in ValueMap<TAlphabet> map, ReadOnlySpan<TChar> symbols, nuint read, Span<byte> destination, nuint written)
    {
        Vector<byte> bytes = Pack(map.ToValues(VectorText<TAlphabet, TChar>.Load(symbols, read), out Vector<byte> faults));
        if (map.HasFault(faults))
            return false;

        StoreExactly(bytes, destination, written);
        return true;
    }

    /// <summary>Decodes two neighbouring vectors with one test for faults.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool TryReadPair(
        in ValueMap<TAlphabet> map, ReadOnlySpan<TChar> symbols, nuint read, out Vector<byte> first, out Vector<byte> second)
    {
        uint size = (uint)Vector<byte>.Count;
        first = Pack(map.ToValues(VectorText<TAlphabet, TChar>.Load(symbols, read), out Vector<byte> faults));
        second = Pack(map.ToValues(VectorText<TAlphabet, TChar>.Load(symbols, read + size), out Vector<byte> moreFaults));
        return !map.HasFault(ValueMap<TAlphabet>.Merge(faults, moreFaults));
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
