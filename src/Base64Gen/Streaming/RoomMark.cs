using System.Runtime.InteropServices;

namespace Base64Gen.Streaming;

/// <summary>
/// Tells whether a read that failed had already taken input. A <see cref="StreamReader"/> or a <see cref="BufferedStream"/> first
/// copies out what it holds, and never gives that again if it then fails to get more. Such a copy overwrites this mark.
/// </summary>
internal static class RoomMark
{
    /// <summary>
    /// No valid text starts with these bytes. A few lost bytes of binary input could match them, but that is very unlikely.
    /// </summary>
    private static ReadOnlySpan<byte> Mark => [0xF7, 0xC1, 0xFA, 0x9B, 0xF5, 0xC0, 0xFD, 0x8E];

    public static void Put<T>(Span<T> room)
        where T : unmanaged
    {
        // A copy of a constant length is one store.
        Span<byte> bytes = MemoryMarshal.AsBytes(room);
        if (!Mark.TryCopyTo(bytes))
            Mark.Slice(0, bytes.Length).CopyTo(bytes);
    }

    public static bool IsIntact<T>(Span<T> room)
        where T : unmanaged
    {
        Span<byte> bytes = MemoryMarshal.AsBytes(room);
        return Mark.StartsWith(bytes.Slice(0, Math.Min(bytes.Length, Mark.Length)));
    }
}
