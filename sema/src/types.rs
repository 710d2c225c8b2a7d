//! The types of values.

use std::fmt;

use csx_ast::{Call, Method, Param, Type};

pub(crate) const INT: ValueType = ValueType::Scalar(Type::Int);
pub(crate) const CHAR: ValueType = ValueType::Scalar(Type::Char);
pub(crate) const BOOL: ValueType = ValueType::Scalar(Type::Bool);
pub(crate) const CHAR_ARRAY: ValueType = ValueType::Array(Type::Char);

/// The type of an expression. It displays as `int`, `char[]` or `string`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ValueType {
    /// One int, char or bool.
    Scalar(Type),
    /// An array with elements of this type. Its length belongs to its declaration, not to its type.
    Array(Type),
    /// A string in double quotes. No variable has this type.
    String,
}

impl ValueType {
    pub(crate) fn is_scalar(self) -> bool {
        matches!(self, ValueType::Scalar(_))
    }

    pub(crate) fn is_arithmetic(self) -> bool {
        self == INT || self == CHAR
    }

    pub(crate) fn is_bool(self) -> bool {
        self == BOOL
    }

    pub(crate) fn of_param(param: &Param) -> ValueType {
        if param.is_array {
            ValueType::Array(param.declared)
        } else {
            ValueType::Scalar(param.declared)
        }
    }
}

/// The types of a method's parameters, which tell it from other methods of the same name.
pub(crate) fn signature(method: &Method) -> Vec<ValueType> {
    method.params.iter().map(ValueType::of_param).collect()
}

/// The types of a call's arguments if each has one, given the type of each expression.
pub(crate) fn argument_types(call: &Call, types: &[Option<ValueType>]) -> Option<Vec<ValueType>> {
    call.args.iter().map(|arg| types[arg.index()]).collect()
}

/// Whether the parameters of a method have exactly these types.
pub(crate) fn has_signature(method: &Method, types: &[ValueType]) -> bool {
    method.params.iter().map(ValueType::of_param).eq(types.iter().copied())
}

impl fmt::Display for ValueType {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            ValueType::Scalar(scalar) => scalar.fmt(f),
            ValueType::Array(element) => write!(f, "{element}[]"),
            ValueType::String => f.write_str("string"),
        }
    }
}
