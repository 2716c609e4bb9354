#if NET
using System.Numerics;
using System.Runtime.Intrinsics;
#endif
using Base64Gen.CompilerServices;
using Base64Gen.Kernels;
using Base64Gen.Kernels.Groups;
using Base64Gen.Values;

namespace Base64Gen.Ids;

/// <summary>A Guid's 16 bytes, in the order of its usual text, as the alphabet's codec writes them.</summary>
internal readonly unsafe struct GuidBody<TLayout> : IBody<Guid>
    where TLayout : struct, ITextFormat
{
    [MethodImpl(AggressiveInlining)]
    public int Length(in Guid value) => Layout<TLayout>.MaxBody;

    [MethodImpl(AggressiveInlining)]
    public void Write<TChar>(in Guid value, Span<TChar> body)
        where TChar : unmanaged
    {
#if NET
        if (Vector.IsHardwareAccelerated && RegisterDriver<TLayout, TChar>.Suits)
        {
            Vector128<ulong> halves = Vector128.CreateScalarUnsafe(GuidBytes.Half(value, 0)).WithElement(1, GuidBytes.Half(value, 1));
            RegisterDriver<TLayout, TChar>.Encode(SwapOrder(halves.AsByte()), body);
            return;
        }
#endif
        WriteThroughMemory(value, body);
    }

    [MethodImpl(AggressiveInlining)]
    public bool TryRead<TChar>(ReadOnlySpan<TChar> body, out Guid value)
        where TChar : unmanaged
    {
#if NET
        if (Vector.IsHardwareAccelerated && RegisterDriver<TLayout, TChar>.Suits)
        {
            bool isGuid = RegisterDriver<TLayout, TChar>.TryDecode(body, out Vector128<byte> block);
            Unsafe.SkipInit(out value);
            SwapOrder(block).StoreUnsafe(ref Unsafe.As<Guid, byte>(ref value));
            return isGuid;
        }
#endif
        return TryReadThroughMemory(body, out value);
    }

    public Fault Refusal(ReadOnlySpan<byte> body) =>
        GroupDriver<TLayout, byte>.IsBits ? new(DecodeErrorKind.TrailingBits, body.Length - 1) : new(DecodeErrorKind.Overflow, 0);

    [MethodImpl(NoInlining)]
    private static void WriteThroughMemory<TChar>(in Guid value, Span<TChar> body)
        where TChar : unmanaged
    {
        Guid room;
        _ = GroupDriver<TLayout, TChar>.Encode(GuidBytes.Write(value, bigEndian: true, new Span<byte>(&room, GuidBytes.Size)), body);
    }

    [MethodImpl(NoInlining)]
    private static bool TryReadThroughMemory<TChar>(ReadOnlySpan<TChar> body, out Guid value)
        where TChar : unmanaged
    {
        Guid room = default;
        var bytes = new Span<byte>(&room, GuidBytes.Size);
        bool isRead = GroupDriver<TLayout, TChar>.Decode(body, bytes).IsDone;
        value = GuidBytes.Read(bytes, bigEndian: true);
        return isRead;
    }

#if NET
    /// <summary>Between memory's order and the text's, either way: the fields of 4, 2 and 2 bytes are little-endian in memory.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Vector128<byte> SwapOrder(Vector128<byte> bytes) =>
        Vector128.Shuffle(bytes, Vector128.Create((byte)3, 2, 1, 0, 5, 4, 7, 6, 8, 9, 10, 11, 12, 13, 14, 15));
#endif
}
