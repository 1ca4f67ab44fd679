/*
 * The native half of lpsolve.LpSolve, for the methods that Taktline calls. Any other method
 * throws UnsatisfiedLinkError when it is called.
 *
 * Whatever could make lp_solve touch memory that it does not own is checked here first: a deleted
 * model, a short array, a column that does not exist.
 */
#include <jni.h>
#include <stdint.h>

#include "lp_lib.h"

#define METHOD(type, name) JNIEXPORT type JNICALL Java_lpsolve_LpSolve_##name

/* Members of the wrapper, looked up once by init(). */
static struct {
  jfieldID lp, abort_listener, abort_handle, msg_listener, msg_handle;
  jmethodID constructor, remove_lp, abort_func, msg_func;
} java;

/* The Java side of the solve() that runs on this thread. lp_solve calls back on no other. */
struct caller {
  JNIEnv *env;
  jobject self;
};
static _Thread_local struct caller caller;

static void fail(JNIEnv *env, const char *message) {
  jclass type = (*env)->FindClass(env, "lpsolve/LpSolveException");
  if (type != NULL) (*env)->ThrowNew(env, type, message);
}

static lprec *pointer_of(JNIEnv *env, jobject self) {
  return (lprec *)(intptr_t)(*env)->GetLongField(env, self, java.lp);
}

/* Returns the model, or NULL with an exception pending. */
static lprec *model_of(JNIEnv *env, jobject self) {
  lprec *lp = pointer_of(env, self);
  if (lp == NULL) fail(env, "the model has been deleted");
  return lp;
}

static jmethodID method_of(JNIEnv *env, const char *type, const char *name, const char *signature) {
  if ((*env)->ExceptionCheck(env)) return NULL;
  jclass found = (*env)->FindClass(env, type);
  return found == NULL ? NULL : (*env)->GetMethodID(env, found, name, signature);
}

static jfieldID field_of(JNIEnv *env, jclass type, const char *name, const char *signature) {
  return (*env)->ExceptionCheck(env) ? NULL : (*env)->GetFieldID(env, type, name, signature);
}

/* Life cycle */

METHOD(void, init)(JNIEnv *env, jclass type) {
  java.remove_lp = (*env)->GetStaticMethodID(env, type, "removeLp", "(J)V");
  java.lp = field_of(env, type, "lp", "J");
  java.abort_listener = field_of(env, type, "abortListener", "Llpsolve/AbortListener;");
  java.abort_handle = field_of(env, type, "abortUserhandle", "Ljava/lang/Object;");
  java.msg_listener = field_of(env, type, "msgListener", "Llpsolve/MsgListener;");
  java.msg_handle = field_of(env, type, "msgUserhandle", "Ljava/lang/Object;");
  java.constructor = method_of(env, "lpsolve/LpSolve", "<init>", "(J)V");
  java.abort_func = method_of(env, "lpsolve/AbortListener", "abortfunc",
                              "(Llpsolve/LpSolve;Ljava/lang/Object;)Z");
  java.msg_func = method_of(env, "lpsolve/MsgListener", "msgfunc",
                            "(Llpsolve/LpSolve;Ljava/lang/Object;I)V");
  /* The first model fills a global table, so make it while no other thread can. */
  lprec *first = make_lp(0, 0);
  if (first != NULL) delete_lp(first);
}

METHOD(jobject, lpSolveVersion)(JNIEnv *env, jclass type) {
  int major, minor, release, build;
  lp_solve_version(&major, &minor, &release, &build);
  jmethodID constructor = method_of(env, "lpsolve/VersionInfo", "<init>", "(IIII)V");
  if (constructor == NULL) return NULL;
  jclass info = (*env)->FindClass(env, "lpsolve/VersionInfo");
  return (*env)->NewObject(env, info, constructor, major, minor, release, build);
}

METHOD(jobject, makeLp)(JNIEnv *env, jclass type, jint rows, jint columns) {
  lprec *lp = make_lp(rows, columns);
  if (lp == NULL) {
    fail(env, "make_lp failed");
    return NULL;
  }
  jobject self = (*env)->NewObject(env, type, java.constructor, (jlong)(intptr_t)lp);
  if (self == NULL) delete_lp(lp);
  return self;
}

METHOD(void, deleteLp)(JNIEnv *env, jobject self) {
  lprec *lp = pointer_of(env, self);
  if (lp == NULL) return;
  (*env)->SetLongField(env, self, java.lp, 0);
  /* Forget the address before another thread's model can get it. */
  jclass type = (*env)->GetObjectClass(env, self);
  (*env)->CallStaticVoidMethod(env, type, java.remove_lp, (jlong)(intptr_t)lp);
  delete_lp(lp);
}

/* Settings */

#define SETTER(name, type, function)                          \
  METHOD(void, name)(JNIEnv * env, jobject self, type value) { \
    lprec *lp = model_of(env, self);                          \
    if (lp != NULL) function(lp, value);                      \
  }

SETTER(setVerbose, jint, set_verbose)
SETTER(setBbDepthlimit, jint, set_bb_depthlimit)
SETTER(setSolutionlimit, jint, set_solutionlimit)

/* Rows and columns */

METHOD(jboolean, setAddRowmode)(JNIEnv *env, jobject self, jboolean on) {
  lprec *lp = model_of(env, self);
  return lp != NULL && set_add_rowmode(lp, on);
}

METHOD(void, setBounds)(JNIEnv *env, jobject self, jint column, jdouble lower, jdouble upper) {
  lprec *lp = model_of(env, self);
  if (lp != NULL && !set_bounds(lp, column, lower, upper)) fail(env, "set_bounds failed");
}

METHOD(void, setInt)(JNIEnv *env, jobject self, jint column, jboolean whole) {
  lprec *lp = model_of(env, self);
  if (lp != NULL && !set_int(lp, column, whole)) fail(env, "set_int failed");
}

static int columns_exist(lprec *lp, int count, const jint *columns) {
  for (int i = 0; i < count; i++) {
    if (columns[i] < 1 || columns[i] > get_Ncolumns(lp)) return FALSE;
  }
  return TRUE;
}

/* Adds a sparse row, or sets the objective if the relation is OF. */
static void put_row(JNIEnv *env, jobject self, jint count, jdoubleArray values, jintArray columns,
                    int relation, double limit) {
  lprec *lp = model_of(env, self);
  if (lp == NULL) return;
  if (values == NULL || columns == NULL || count < 0 ||
      count > (*env)->GetArrayLength(env, values) || count > (*env)->GetArrayLength(env, columns)) {
    fail(env, "a sparse row needs a value and a column for each term");
    return;
  }
  jdouble *value = (*env)->GetDoubleArrayElements(env, values, NULL);
  if (value == NULL) return;
  jint *column = (*env)->GetIntArrayElements(env, columns, NULL);
  if (column != NULL) {
    int done = columns_exist(lp, count, column) &&
               (relation == OF ? set_obj_fnex(lp, count, value, column)
                               : add_constraintex(lp, count, value, column, relation, limit));
    (*env)->ReleaseIntArrayElements(env, columns, column, JNI_ABORT);
    if (!done) fail(env, "the row names a missing column, or memory ran out");
  }
  (*env)->ReleaseDoubleArrayElements(env, values, value, JNI_ABORT);
}

METHOD(void, setObjFnex)
(JNIEnv *env, jobject self, jint count, jdoubleArray values, jintArray columns) {
  put_row(env, self, count, values, columns, OF, 0);
}

METHOD(void, addConstraintex)
(JNIEnv *env, jobject self, jint count, jdoubleArray values, jintArray columns, jint relation,
 jdouble limit) {
  put_row(env, self, count, values, columns, relation, limit);
}

/* Callbacks. A pending Java exception aborts the solve, and then leaves solve() as usual. */

static int __WINAPI on_poll(lprec *lp, void *unused) {
  JNIEnv *env = caller.env;
  if (env == NULL) return FALSE;
  if ((*env)->ExceptionCheck(env)) return TRUE;
  jobject listener = (*env)->GetObjectField(env, caller.self, java.abort_listener);
  if (listener == NULL) return FALSE;
  jobject handle = (*env)->GetObjectField(env, caller.self, java.abort_handle);
  jboolean stop = (*env)->CallBooleanMethod(env, listener, java.abort_func, caller.self, handle);
  (*env)->DeleteLocalRef(env, listener);
  (*env)->DeleteLocalRef(env, handle);
  return (*env)->ExceptionCheck(env) || stop;
}

static void __WINAPI on_message(lprec *lp, void *unused, int message) {
  JNIEnv *env = caller.env;
  if (env == NULL || (*env)->ExceptionCheck(env)) return;
  jobject listener = (*env)->GetObjectField(env, caller.self, java.msg_listener);
  if (listener == NULL) return;
  jobject handle = (*env)->GetObjectField(env, caller.self, java.msg_handle);
  (*env)->CallVoidMethod(env, listener, java.msg_func, caller.self, handle, message);
  (*env)->DeleteLocalRef(env, listener);
  (*env)->DeleteLocalRef(env, handle);
}

/* Nothing to do: solve() always polls, so that an exception in any listener ends it. */
METHOD(void, registerAbortfunc)(JNIEnv *env, jobject self) {}

METHOD(void, registerMsgfunc)(JNIEnv *env, jobject self, jint mask) {
  lprec *lp = model_of(env, self);
  if (lp != NULL) put_msgfunc(lp, on_message, NULL, mask);
}

/* Solving */

METHOD(jint, solve)(JNIEnv *env, jobject self) {
  lprec *lp = model_of(env, self);
  if (lp == NULL) return NOTRUN;
  struct caller outer = caller;
  caller = (struct caller){env, self};
  put_abortfunc(lp, on_poll, NULL);
  int code = solve(lp);
  caller = outer;
  return code;
}

METHOD(jdoubleArray, getPtrVariables)(JNIEnv *env, jobject self) {
  lprec *lp = model_of(env, self);
  if (lp == NULL) return NULL;
  REAL *values;
  if (!get_ptr_variables(lp, &values)) {
    fail(env, "the model has no solution");
    return NULL;
  }
  jdoubleArray copy = (*env)->NewDoubleArray(env, get_Ncolumns(lp));
  if (copy != NULL) (*env)->SetDoubleArrayRegion(env, copy, 0, get_Ncolumns(lp), values);
  return copy;
}
