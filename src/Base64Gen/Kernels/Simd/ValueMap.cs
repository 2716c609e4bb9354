using System.Numerics;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using Base64Gen.CompilerServices;
using Layout = Base64Gen.CompilerServices.PlanLayout.Mapping;

namespace Base64Gen.Kernels.Simd;

/// <summary>
/// Maps symbols to values, by a hash if the planner found one and otherwise by <see cref="ValueWindows{TAlphabet}"/>.
/// Arm64 looks them up directly.
/// </summary>
/// <remarks>The choice is passed as an argument: see <see cref="Jit"/>.</remarks>
internal readonly struct ValueMap<TAlphabet>
    where TAlphabet : struct, IAlphabet
{
    private readonly Vector<byte> _columnShifts;
    private readonly Vector<byte> _offsets;
    private readonly Vector<byte> _symbolSet;
    private readonly Vector<byte> _rowBits;
    private readonly ValueWindows<TAlphabet> _windows;

    [MethodImpl(AggressiveInlining)]
    public ValueMap(Hold hold)
        : this(hold, ByHash)
    {
    }

    [MethodImpl(AggressiveInlining)]
    private ValueMap(Hold hold, bool byHash)
    {
        Unsafe.SkipInit(out this);
        if (AdvSimd.Arm64.IsSupported)
            return;

        if (byHash)
        {
            _columnShifts = hold.Keep(Tables<TAlphabet>.Planned(Layout.Decoding));
            _offsets = hold.Keep(Tables<TAlphabet>.Planned(Layout.Decoding + VectorOps.LaneSize));
            _symbolSet = hold.Keep(Tables<TAlphabet>.Planned(Layout.SymbolSet));
            _rowBits = hold.Keep(VectorOps.RowBits);
        }
        else
        {
            _windows = new ValueWindows<TAlphabet>(hold);
        }
    }

    private static bool ByHash { [MethodImpl(AggressiveInlining)] get => (default(TAlphabet).Traits & AlphabetTraits.DecodesByHash) != 0; }

    /// <summary>The faults of two vectors as one.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector<byte> Merge(Vector<byte> faults, Vector<byte> moreFaults) =>
        AdvSimd.Arm64.IsSupported || ByHash ? faults | moreFaults : Vector.Max(faults, moreFaults);

    [MethodImpl(AggressiveInlining)]
    public bool HasFault(Vector<byte> faults) =>
        AdvSimd.Arm64.IsSupported || ByHash ? faults != Vector<byte>.Zero : _windows.HasFault(faults);

    /// <summary>The value of each symbol. Only <see cref="HasFault"/> can tell what the faults mean.</summary>
    [MethodImpl(AggressiveInlining)]
    public Vector<byte> ToValues(Vector<byte> text, out Vector<byte> faults) => ToValues(text, out faults, ByHash);

    /// <summary>
    /// Maps two lanes of a text, and says whether all are symbols. Their values are the first lane of
    /// <paramref name="first"/> and the last lane of <paramref name="last"/>, which on AVX2 are one vector.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public bool TryReadLanes<TChar>(
        ReadOnlySpan<TChar> text, nuint firstStart, nuint lastStart, out Vector<byte> first, out Vector<byte> last)
        where TChar : unmanaged
    {
        first = ToValues(VectorText<TAlphabet, TChar>.Load(text, firstStart, lastStart), out Vector<byte> faults);
        last = first;
        if (Vector<byte>.Count == 16)
        {
            last = ToValues(VectorText<TAlphabet, TChar>.Load(text, lastStart), out Vector<byte> lastFaults);
            faults = Merge(faults, lastFaults);
        }

        return !HasFault(faults);
    }

    [MethodImpl(AggressiveInlining)]
    private Vector<byte> ToValues(Vector<byte> text, out Vector<byte> faults, bool byHash)
    {
        if (AdvSimd.Arm64.IsSupported)
        {
            Vector<byte> values = VectorOps.LookUp64(default(TAlphabet).Values, 0, text)
                | VectorOps.LookUp64(default(TAlphabet).Values, 64, text - new Vector<byte>(64));
            faults = (values | text) & new Vector<byte>(Marker.First);
            return values;
        }

        if (!byHash)
            return _windows.ToValues(text, out faults);

        Vector<byte> rows = VectorOps.HighNibbles(text);
        faults = Vector.AndNot(VectorOps.Pick(_rowBits, rows), VectorOps.Shuffle(_symbolSet, text));
        return text + VectorOps.Shuffle(_offsets, rows + VectorOps.Shuffle(_columnShifts, text));
    }
}
