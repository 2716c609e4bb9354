namespace Base64Gen.Testing;

/// <summary>Names a type as C# does, without its namespace.</summary>
internal static class TypeName
{
    /// <summary>A generic codec's constants stand outside it, under a name that holds the codec's own.</summary>
    public static string Of(Codec codec) => Of(codec.Alphabet.GetType().DeclaringType ?? codec.Alphabet.GetType());

    public static string Of(Type type) => Of(type, type.GetGenericArguments());

    /// <summary>A nested type lists the type arguments of the types around it first.</summary>
    private static string Of(Type type, Type[] arguments)
    {
        int inherited = type.DeclaringType?.GetGenericArguments().Length ?? 0;
        string outer = type is { DeclaringType: { } around, IsGenericParameter: false } ? Of(around, arguments[..inherited]) + "." : "";
        string name = outer + type.Name.Split('`')[0];
        return arguments.Length > inherited ? $"{name}<{string.Join(", ", arguments[inherited..].Select(Of))}>" : name;
    }
}
