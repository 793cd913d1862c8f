%Node = type { i64, %Node* }

@head = global %Node* null
@table = constant { [2 x i8*] } zeroinitializer
@slot = global i8** getelementptr inbounds ({ [2 x i8*] }, { [2 x i8*] }* @table, i32 0, inrange i32 0, i32 1)
@same = global i1 icmp eq (i8* bitcast (%Node** @head to i8*), i8* inttoptr (i64 8 to i8*))

define i64 @second(i64 (%Node*) addrspace(1)* %read) {
  %slot = alloca %Node*
  %head = load %Node*, %Node** @head
  store %Node* %head, %Node** %slot
  %link = getelementptr %Node, %Node* %head, i32 0, i32 1
  %next = load %Node*, %Node** %link
  %value = call addrspace(1) i64 %read(%Node* %next)
  ret i64 %value
}
