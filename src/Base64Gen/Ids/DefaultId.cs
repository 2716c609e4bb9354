#if NET
using System.Diagnostics.CodeAnalysis;
#endif
using Base64Gen.CompilerServices;

namespace Base64Gen.Ids;

/// <summary>Gets from an id's type to an instance, whose <see cref="IEncodedId"/> members speak for the type.</summary>
internal static class DefaultId
{
    public static IEncodedId Of(Type type)
    {
        if (!type.IsValueType || !typeof(IEncodedId).IsAssignableFrom(type))
            throw new ArgumentException($"{type} has no [EncodedId] attribute.", nameof(type));
        return (IEncodedId)Boxed(type);
    }

#if NET
    [UnconditionalSuppressMessage("Trimming", "IL2067", Justification = "A struct's default value needs no constructor.")]
    public static object Boxed(Type type) => RuntimeHelpers.GetUninitializedObject(type);
#else
    public static object Boxed(Type type) => System.Runtime.Serialization.FormatterServices.GetUninitializedObject(type);
#endif
}
