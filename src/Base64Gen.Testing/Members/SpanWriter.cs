using System.Globalization;
using System.Linq.Expressions;
using System.Reflection;
using System.Text;
using static System.Linq.Expressions.Expression;

namespace Base64Gen.Testing;

/// <summary>One overload of an id's <c>TryFormat</c>.</summary>
/// <param name="Name">How a failure's message calls it.</param>
/// <param name="Call">Writes a boxed id, and gives the length or -1. It allocates only what the method does.</param>
/// <param name="WritesUtf8">Which of the room's spans it fills.</param>
internal sealed record SpanWriter(string Name, Func<object, Room, int> Call, bool WritesUtf8)
{
    public static SpanWriter[] Of(Type id) => [.. Methods.Named(id, BindingFlags.Instance, "TryFormat").Select(Bind).OfType<SpanWriter>()];

    /// <summary>The text that it writes in this much room, or null if it returns false.</summary>
    public string? Write(object id, int length)
    {
        var room = new Room(length);
        int written = Call(id, room);
        if (written < 0)
            return null;
        return WritesUtf8 ? Encoding.UTF8.GetString(room.Utf8[..written]) : new string(room.Chars[..written]);
    }

    private static SpanWriter? Bind(MethodInfo method)
    {
        ParameterExpression id = Parameter(typeof(object));
        ParameterExpression room = Parameter(typeof(Room));
        ParameterExpression written = Variable(typeof(int));
        Expression? call = Methods.Call(
            Convert(id, method.DeclaringType!),
            method,
            Property(room, nameof(Room.Chars)),
            Property(room, nameof(Room.Utf8)),
            Default(typeof(ReadOnlySpan<char>)),
            Constant(CultureInfo.InvariantCulture, typeof(IFormatProvider)),
            written);
        if (call?.Type != typeof(bool) || method.GetParameters() is not [{ } destination, { IsOut: true }, ..])
            return null;

        Expression length = Block([written], Condition(call, written, Constant(-1)));
        Func<object, Room, int> write = Lambda<Func<object, Room, int>>(length, id, room).Compile();
        return new SpanWriter(Methods.Describe(method), write, destination.ParameterType == typeof(Span<byte>));
    }
}

/// <summary>A destination in each form that a writer may take.</summary>
internal sealed class Room(int length)
{
    private readonly char[] _chars = new char[length];
    private readonly byte[] _utf8 = new byte[length];

    public Span<char> Chars => _chars;

    public Span<byte> Utf8 => _utf8;
}
