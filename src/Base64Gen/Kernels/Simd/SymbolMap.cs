using System.Numerics;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using Base64Gen.CompilerServices;
using Layout = Base64Gen.CompilerServices.PlanLayout.Mapping;

namespace Base64Gen.Kernels.Simd;

/// <summary>Maps values to symbols, by ranges or by rows as the planner chose and proved. Arm64 looks up 64 symbols directly.</summary>
/// <remarks>The choice is passed as an argument: see <see cref="Jit"/>.</remarks>
internal readonly struct SymbolMap<TAlphabet>
    where TAlphabet : struct, IAlphabet
{
    private const uint RowSize = VectorOps.LaneSize;
    private const AlphabetTraits RowsStandApart = AlphabetTraits.HasFourByteBlocks | AlphabetTraits.HasPlaceValues;

    private readonly Vector<byte> _offsets;
    private readonly Vector<byte> _ceiling;
    private readonly Vector<byte> _firstRangeEnd;

    private readonly Vector<byte> _row0;
    private readonly Vector<byte> _row1;
    private readonly Vector<byte> _row2;
    private readonly Vector<byte> _row3;
    private readonly Vector<byte> _rowSize;

    [MethodImpl(AggressiveInlining)]
    public SymbolMap(Hold hold)
        : this(hold, default(TAlphabet).Traits)
    {
    }

    [MethodImpl(AggressiveInlining)]
    private SymbolMap(Hold hold, AlphabetTraits traits)
    {
        Unsafe.SkipInit(out this);
        if (AdvSimd.Arm64.IsSupported && (traits & AlphabetTraits.HasFourByteBlocks) == 0)
            return;

        if ((traits & AlphabetTraits.EncodesByRanges) != 0)
        {
            _offsets = hold.Keep(Tables<TAlphabet>.Planned(Layout.Encoding));
            _ceiling = hold.Keep(new Vector<byte>(Alphabet<TAlphabet>.Planned<byte>(Layout.RangeCeiling)));
            _firstRangeEnd = hold.Keep(new Vector<byte>(Alphabet<TAlphabet>.Planned<byte>(Layout.RangeEnds)));
            return;
        }

        // Every plan with rows has room for four, and the JIT drops those that are not used.
        uint first = (traits & RowsStandApart) != 0 ? (uint)PlanLayout.SymbolRows : Layout.Encoding;
        _row0 = hold.Keep(Tables<TAlphabet>.Planned(first));
        _row1 = hold.Keep(Tables<TAlphabet>.Planned(first + RowSize));
        _row2 = hold.Keep(Tables<TAlphabet>.Planned(first + (2 * RowSize)));
        _row3 = hold.Keep(Tables<TAlphabet>.Planned(first + (3 * RowSize)));
        _rowSize = hold.Keep(new Vector<byte>((byte)RowSize));
    }

    [MethodImpl(AggressiveInlining)]
    public Vector<byte> ToSymbols(Vector<byte> values) => ToSymbols(values, default(TAlphabet).Traits);

    /// <summary>Only blocks of four bytes have more than 64 symbols.</summary>
    [MethodImpl(AggressiveInlining)]
    private Vector<byte> ToSymbols(Vector<byte> values, AlphabetTraits traits)
    {
        if (AdvSimd.Arm64.IsSupported && (traits & AlphabetTraits.HasFourByteBlocks) == 0)
            return VectorOps.LookUp64(default(TAlphabet).Symbols, 0, values);
        return (traits & AlphabetTraits.EncodesByRanges) != 0 ? AddOffsets(values) : LookUpRows(values, default(TAlphabet).Radix);
    }

    /// <summary>Each range end below a value adds one to the index of its offset, as does each step above the ceiling.</summary>
    [MethodImpl(AggressiveInlining)]
    private Vector<byte> AddOffsets(Vector<byte> values)
    {
        Vector<byte> range = VectorOps.SubtractSaturate(values, _ceiling) - VectorOps.IsAbove(values, _firstRangeEnd);
        byte secondRangeEnd = Alphabet<TAlphabet>.Planned<byte>(Layout.RangeEnds + 1);
        if (secondRangeEnd != Layout.NoRange)
            range -= VectorOps.IsAbove(values, new Vector<byte>(secondRangeEnd));
        return values + VectorOps.Shuffle(_offsets, range);
    }

    /// <summary>A value below a row has a negative index there, which gives zero. Each row undoes the one before it.</summary>
    [MethodImpl(AggressiveInlining)]
    private Vector<byte> LookUpRows(Vector<byte> indices, int radix)
    {
        Vector<byte> symbols = VectorOps.Shuffle(_row0, indices);
        if (radix > 16)
            symbols ^= VectorOps.Shuffle(_row1, indices -= _rowSize);
        if (radix > 32)
            symbols ^= VectorOps.Shuffle(_row2, indices -= _rowSize) ^ VectorOps.Shuffle(_row3, indices -= _rowSize);
        if (radix > 64)
        {
            symbols ^= VectorOps.Shuffle(Tables<TAlphabet>.Planned(PlanLayout.SymbolRows + (4 * RowSize)), indices -= _rowSize);
            symbols ^= VectorOps.Shuffle(Tables<TAlphabet>.Planned(PlanLayout.SymbolRows + (5 * RowSize)), indices - _rowSize);
        }

        return symbols;
    }
}
