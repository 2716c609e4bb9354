using System.Numerics;
using System.Runtime.Intrinsics;
using Base64Gen.CompilerServices;
using Base64Gen.Kernels.Bits;
using Base64Gen.Kernels.Simd;
using Layout = Base64Gen.CompilerServices.PlanLayout.SixteenByteBlocks;

namespace Base64Gen.Kernels.Blocks;

/// <summary>
/// The vector kernels for blocks of 16 bytes in 16, 32 or 64 symbols, as in ULID. Such a block is a bit stream that
/// starts with a few zero bits. One lane takes its first 16 digits and another its last 16, each with its own tables.
/// </summary>
internal static class SixteenByteBlocks<TAlphabet, TChar>
    where TAlphabet : struct, IAlphabet
    where TChar : unmanaged
{
    private const uint BlockBytes = 16;

    public static bool Suits
    {
        [MethodImpl(AggressiveInlining)]
        get => VectorOps.IsSupported && Alphabet<TAlphabet>.Has(AlphabetTraits.HasSixteenByteBlocks);
    }

    private static uint BlockDigits { [MethodImpl(AggressiveInlining)] get => (uint)default(TAlphabet).GroupSymbols; }

    private static uint SecondLaneStart { [MethodImpl(AggressiveInlining)] get => BlockDigits - VectorOps.LaneSize; }

    /// <summary>A first digit this large would set one of the leading zero bits.</summary>
    private static uint FirstDigitLimit
    {
        [MethodImpl(AggressiveInlining)]
        get => default(TAlphabet).Radix switch { 16 => 16, 32 => 8, _ => 4 };
    }

    /// <summary>Returns the blocks done.</summary>
    [MethodImpl(AggressiveInlining)]
    public static nuint Encode(ReadOnlySpan<byte> source, Span<TChar> digits)
    {
        nuint blocks = (uint)source.Length / BlockBytes;
        for (nuint block = 0; block < blocks; block++)
            EncodeBlock(Unchecked.Read<byte, Vector128<byte>>(source, block * BlockBytes), Unchecked.From(digits, block * BlockDigits));
        return blocks;
    }

    /// <summary>Returns the blocks done.</summary>
    [MethodImpl(AggressiveInlining)]
    public static nuint Decode(ReadOnlySpan<TChar> digits, Span<byte> destination)
    {
        nuint blocks = (uint)digits.Length / BlockDigits;
        for (nuint block = 0; block < blocks; block++)
        {
            if (!TryDecodeBlock(Unchecked.From(digits, block * BlockDigits), out Vector128<byte> bytes))
                return block;
            Unchecked.Write(destination, block * BlockBytes, bytes);
        }

        return blocks;
    }

    /// <summary>Writes one block at the start of <paramref name="digits"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void EncodeBlock(Vector128<byte> block, Span<TChar> digits)
    {
        var map = new SymbolMap<TAlphabet>(Hold.AsConstants);
        Vector<byte> bytes = VectorOps.Repeat(block);
        VectorText<TAlphabet, TChar>.Store(map.ToSymbols(Split(bytes, 0)), digits, 0, SecondLaneStart);
        if (Vector<byte>.Count == 16)
            VectorText<TAlphabet, TChar>.Store(map.ToSymbols(Split(bytes, VectorOps.LaneSize)), digits, SecondLaneStart);
    }

    /// <summary>Reads the block at the start of <paramref name="digits"/>. False if a digit is no symbol or it overflows.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool TryDecodeBlock(ReadOnlySpan<TChar> digits, out Vector128<byte> block)
    {
        var map = new ValueMap<TAlphabet>(Hold.AsConstants);
        bool areSymbols = map.TryReadLanes(digits, 0, SecondLaneStart, out Vector<byte> first, out Vector<byte> last);
        first = Pack(first, 0);
        last = Vector<byte>.Count == 16 ? Pack(last, VectorOps.LaneSize) : first;
        block = first.AsVector128() | VectorOps.LastLane(last);
        return areSymbols && Alphabet<TAlphabet>.Value((byte)Unchecked.ReadChar(digits, 0)) < FirstDigitLimit;
    }

    /// <summary>A vector with one lane takes the second lane's tables from <paramref name="laneOffset"/> 16.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Vector<byte> Split(Vector<byte> bytes, nuint laneOffset) => VectorFields<TAlphabet>.Split(
        bytes, Table(Layout.Windows + laneOffset), Table(Layout.UpperFactors + laneOffset), Table(Layout.LowerFactors + laneOffset));

    /// <summary>Each lane gets its bytes where they stand in the block, and zeros elsewhere.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Vector<byte> Pack(Vector<byte> values, nuint laneOffset) =>
        VectorFields<TAlphabet>.Pack(VectorOps.Shuffle(values, Table(Layout.Align + laneOffset)), Table(Layout.Gather + laneOffset));

    [MethodImpl(AggressiveInlining)]
    private static Vector<byte> Table(nuint offset) => Alphabet<TAlphabet>.Planned<Vector<byte>>(offset);
}
