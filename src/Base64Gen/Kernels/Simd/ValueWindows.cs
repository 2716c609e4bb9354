using System.Numerics;
using System.Runtime.Intrinsics;
using Base64Gen.CompilerServices;
using Layout = Base64Gen.CompilerServices.PlanLayout.Mapping;

namespace Base64Gen.Kernels.Simd;

/// <summary>
/// Maps the symbols of any alphabet to values, with a shuffle for each window of 16 characters from the lowest symbol on.
/// A character below a window has a negative index there, which gives zero. Each window is XORed with the one before it,
/// so the XOR of all lookups is the character's own entry in the table of values.
/// </summary>
internal readonly struct ValueWindows<TAlphabet>
    where TAlphabet : struct, IAlphabet
{
    private const uint Size = VectorOps.LaneSize;
    private const uint AsciiWindows = 128 / Size;

    private readonly uint _count;
    private readonly Vector<byte> _start;
    private readonly Vector<byte> _size;
    private readonly Vector<byte> _window0;
    private readonly Vector<byte> _window1;
    private readonly Vector<byte> _window2;
    private readonly Vector<byte> _window3;
    private readonly Vector<byte> _window4;
    private readonly Vector<byte> _window5;

    /// <summary>The JIT drops the windows that are not used.</summary>
    [MethodImpl(AggressiveInlining)]
    public ValueWindows(Hold hold)
    {
        (uint start, _count) = Extent();
        ReadOnlySpan<byte> values = default(TAlphabet).Values;
        Vector<byte> previous = default;
        _start = new Vector<byte>((byte)start);
        _size = hold.Keep(new Vector<byte>((byte)Size));
        _window0 = hold.Keep(NextWindow(values, start, ref previous));
        _window1 = hold.Keep(NextWindow(values, start + Size, ref previous));
        _window2 = hold.Keep(NextWindow(values, start + (2 * Size), ref previous));
        _window3 = hold.Keep(NextWindow(values, start + (3 * Size), ref previous));
        _window4 = hold.Keep(NextWindow(values, start + (4 * Size), ref previous));
        _window5 = hold.Keep(NextWindow(values, start + (5 * Size), ref previous));
    }

    /// <summary>Every value is below the count of characters in the windows, and every marker and stray index is not.</summary>
    [MethodImpl(AggressiveInlining)]
    public bool HasFault(Vector<byte> faults) =>
        VectorOps.SubtractSaturate(faults, new Vector<byte>((byte)((_count * Size) - 1))) != Vector<byte>.Zero;

    [MethodImpl(AggressiveInlining)]
    public Vector<byte> ToValues(Vector<byte> text, out Vector<byte> faults)
    {
        Vector<byte> first = text - _start;
        Vector<byte> indices = first - _size;
        Vector<byte> values = VectorOps.Shuffle(_window0, first) ^ VectorOps.Shuffle(_window1, indices);
        if (_count > 2)
            values ^= VectorOps.Shuffle(_window2, indices -= _size);
        if (_count > 3)
            values ^= VectorOps.Shuffle(_window3, indices -= _size);
        if (_count > 4)
            values ^= VectorOps.Shuffle(_window4, indices -= _size);
        if (_count > 5)
            values ^= VectorOps.Shuffle(_window5, indices -= _size);
        if (_count > 6)
            values ^= LastTwoWindows(indices - _size);

        faults = Vector.Max(first, values);
        return values;
    }

    /// <summary>
    /// Only control characters with a value need these. Inlined, they would use up the JIT's allowance for every alphabet.
    /// </summary>
    [MethodImpl(NoInlining | Jit.Optimize)]
    private static Vector<byte> LastTwoWindows(Vector<byte> indices)
    {
        uint start = Extent().Start;
        ReadOnlySpan<byte> values = default(TAlphabet).Values;
        Vector<byte> previous = default;
        _ = NextWindow(values, start + (5 * Size), ref previous);
        return VectorOps.Shuffle(NextWindow(values, start + (6 * Size), ref previous), indices)
            ^ VectorOps.Shuffle(NextWindow(values, start + (7 * Size), ref previous), indices - new Vector<byte>((byte)Size));
    }

    /// <summary>
    /// The character at which the windows start, and their count. A plan from before 1.2 gives neither. They then cover
    /// all ASCII, less the control characters if none has a value.
    /// </summary>
    /// <remarks>It has sums for branches, so that the JIT knows the windows in time to make constants of them.</remarks>
    [MethodImpl(AggressiveInlining)]
    private static (uint Start, uint Count) Extent()
    {
        ReadOnlySpan<byte> plan = default(TAlphabet).Plan;
        uint count = Unchecked.At(plan, Layout.WindowCount);
        uint unplanned = count == 0 ? 1u : 0u;
        uint leftOut = 2 * ((Unchecked.At(plan, Layout.UsedRows) & 0b11) == 0 ? 1u : 0u);
        return (Unchecked.At(plan, Layout.WindowStart) + (unplanned * leftOut * Size), count + (unplanned * (AsciiWindows - leftOut)));
    }

    /// <summary>The table has 256 entries, so no window passes its end.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Vector<byte> NextWindow(ReadOnlySpan<byte> values, uint start, ref Vector<byte> previous)
    {
        Vector<byte> entries = VectorOps.Repeat(Unchecked.Read<byte, Vector128<byte>>(values, start));
        Vector<byte> window = entries ^ previous;
        previous = entries;
        return window;
    }
}
