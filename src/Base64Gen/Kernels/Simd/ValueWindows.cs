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
        uint start = Start;
        ReadOnlySpan<byte> values = default(TAlphabet).Values;
        _count = Count;
        _start = new Vector<byte>((byte)start);
        _size = hold.Keep(new Vector<byte>((byte)Size));
        _window0 = hold.Keep(VectorOps.Repeat(Unchecked.Read<byte, Vector128<byte>>(values, start)));
        _window1 = hold.Keep(Window(values, start + Size));
        _window2 = hold.Keep(Window(values, start + (2 * Size)));
        _window3 = hold.Keep(Window(values, start + (3 * Size)));
        _window4 = hold.Keep(Window(values, start + (4 * Size)));
        _window5 = hold.Keep(Window(values, start + (5 * Size)));
    }

    // A plan from before 1.2 names no windows. They then cover all ASCII, less the control characters if none has a value.
    // These are sums and not branches, so that the JIT knows the windows in time to make constants of them.
    private static uint Start
    {
        [MethodImpl(AggressiveInlining)]
        get => Alphabet<TAlphabet>.Planned<byte>(Layout.WindowStart) + (Unplanned * ControlWindows * Size);
    }

    private static uint Count
    {
        [MethodImpl(AggressiveInlining)]
        get => Alphabet<TAlphabet>.Planned<byte>(Layout.WindowCount) + (Unplanned * (AsciiWindows - ControlWindows));
    }

    private static uint Unplanned { [MethodImpl(AggressiveInlining)] get => Alphabet<TAlphabet>.Planned<byte>(Layout.WindowCount) == 0 ? 1u : 0u; }

    /// <summary>The windows at the start of ASCII that can be left out.</summary>
    private static uint ControlWindows
    {
        [MethodImpl(AggressiveInlining)]
        get => 2 * ((Alphabet<TAlphabet>.Planned<byte>(Layout.UsedRows) & 0b11) == 0 ? 1u : 0u);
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

    /// <summary>Only control characters with a value need these. Inlined, they would use up the JIT's allowance for every alphabet.</summary>
    [MethodImpl(NoInlining | Jit.Optimize)]
    private static Vector<byte> LastTwoWindows(Vector<byte> indices) =>
        VectorOps.Shuffle(Window(default(TAlphabet).Values, Start + (6 * Size)), indices)
        ^ VectorOps.Shuffle(Window(default(TAlphabet).Values, Start + (7 * Size)), indices - new Vector<byte>((byte)Size));

    /// <summary>The table has 256 entries, so no window passes its end.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Vector<byte> Window(ReadOnlySpan<byte> values, uint start) =>
        VectorOps.Repeat(Unchecked.Read<byte, Vector128<byte>>(values, start) ^ Unchecked.Read<byte, Vector128<byte>>(values, start - Size));
}
